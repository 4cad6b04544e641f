/** The server chooses the language from the browser's settings, as it does for the login pages. */
const isGerman = document.documentElement.lang === "de";
const locale = isGerman ? "de-DE" : "en-GB";

/**
 * Returns the texts in the page's language. A text that is missing in German does not compile.
 *
 * @example
 * const t = translated({ save: "Save" }, { save: "Speichern" });
 */
export function translated<Texts>(english: Texts, german: NoInfer<Texts>): Texts {
  return isGerman ? german : english;
}

const dates = new Intl.DateTimeFormat(locale, { dateStyle: "medium" });
const moments = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" });
const exactMoments = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "medium" });
const times = new Intl.DateTimeFormat(locale, { timeStyle: "short" });
const euros = new Intl.NumberFormat(locale, { style: "currency", currency: "EUR" });

/** Writes values as the page's language does. */
export const local = {
  date: (iso: string): string => dates.format(new Date(iso)),
  moment: (iso: string): string => moments.format(new Date(iso)),
  exactMoment: (iso: string): string => exactMoments.format(new Date(iso)),
  time: (iso: string): string => times.format(new Date(iso)),
  cents: (cents: number): string => euros.format(cents / 100),
};

/** Quotes a user's text. The marks around it keep right-to-left text from reordering the sentence. */
export function quoted(text: string): string {
  return isGerman ? `„\u2068${text}\u2069“` : `“\u2068${text}\u2069”`;
}
