import type { NewProfile } from "../domains/customers/tables.ts";

/** Erika Mustermann is the name on specimen documents in Germany, and the number is one set aside for fiction. */
export const SAMPLE_PROFILE = {
  firstName: "Erika",
  lastName: "Mustermann",
  mobileNumber: "+491713920000",
  gender: "FEMALE",
  birthDate: new Date("1984-08-12T00:00:00Z"),
  birthPlace: "Musterstadt",
  nationality: "DE",
  isUSPerson: false,
  street: "Musterstraße 1",
  postCode: "12345",
  city: "Musterstadt",
  country: "DE",
  language: "en",
  companyType: "FREIBERUFLER",
  businessPurpose: "Sample data: software and editing",
  economicSector: "IT",
  vatNumber: "DE123456789",
  vatRate: 19,
  vatPaymentFrequency: "QUARTERLY",
  taxRate: 30,
  taxPaymentFrequency: "QUARTERLY",
  identificationStatus: "SUCCESSFUL",
} as const satisfies Omit<NewProfile, "email">;
