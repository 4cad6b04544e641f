import type { XmlElement } from "./read-xml.ts";
import { textAt } from "./values.ts";

/** Classifies a payment by its bank transaction code. It is `undefined` if the code is missing or unknown. */
export type Coding = "return" | "direct debit" | "business direct debit" | "sent transfer" | "other" | undefined;

// These are ISO's sub-families for returned, unpaid, reversed and canceled payments.
const RETURN_CODES = /^(RRTN|ARET|UPDD|PRDD|RPCR|RCDD)$/;
// German banks write SWIFT's type and their business code (GVC), as in `NDDT+105`.
const GERMAN_CODE = /^[NSF](?<type>[A-Z]{3})\+(?<business>\d{3})/;
const GERMAN_BUSINESS_DEBIT = "104";
const GERMAN_CORE_DEBIT = "105";

/** Reads the `BkTxCd` of an entry or a detail. */
export function codingOf(parent: XmlElement | undefined): Coding {
  const family = textAt(parent, "BkTxCd/Domn/Fmly/Cd");
  const subFamily = textAt(parent, "BkTxCd/Domn/Fmly/SubFmlyCd") ?? "";
  const proprietary = textAt(parent, "BkTxCd/Prtry/Cd") ?? "";
  const instrument = textAt(parent, "LclInstrm/Cd") ?? textAt(parent, "LclInstrm/Prtry");
  const german = GERMAN_CODE.exec(proprietary)?.groups;
  // A bare number is a business code only if the German banks' association has issued it.
  const business = german?.business ?? (/^(DK|ZKA)$/.test(textAt(parent, "BkTxCd/Prtry/Issr") ?? "") && proprietary);

  if (RETURN_CODES.test(subFamily) || german?.type === "RTI") return "return";
  if (subFamily === "BBDD" || instrument === "B2B" || business === GERMAN_BUSINESS_DEBIT)
    return "business direct debit";
  if (family === "RDDT" || family === "IDDT" || german?.type === "DDT" || business === GERMAN_CORE_DEBIT)
    return "direct debit";
  if (family === "ICDT" || family === "IRCT") return "sent transfer";
  return family || german ? "other" : undefined;
}
