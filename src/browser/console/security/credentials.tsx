import type { ReactNode } from "react";
import { textOf } from "../../actions.ts";
import { publicOperation, request } from "../../graphql.ts";
import { Button } from "../../ui/button.tsx";
import { PageRefusal } from "../../ui/error.tsx";
import { Field } from "../../ui/fields.tsx";
import { openForm } from "../../ui/form.tsx";
import { Row, Rows, Section } from "../../ui/layout.tsx";
import { showToast } from "../../ui/toast.tsx";
import { api, leave } from "../login.ts";
import type { Account } from "./account.ts";
import { CodeField } from "./code-field.tsx";
import { t } from "./credential-texts.ts";
import { prove, Username, withProof } from "./proof.tsx";

const CHANGE_EMAIL = publicOperation(`mutation ChangeEmail($proof: String!, $email: String!) {
  changeEmail(proof: $proof, email: $email) { success }
}`);
const CHANGE_PASSWORD = publicOperation(`mutation ChangePassword($proof: String!, $password: String!) {
  changePassword(proof: $proof, password: $password) { success }
}`);
const CHANGE_NUMBER = publicOperation(`mutation ChangeMobileNumber($proof: String!, $mobileNumber: String!) {
  changeMobileNumber(proof: $proof, mobileNumber: $mobileNumber) { confirmationId }
}`);
const CONFIRM_NUMBER =
  publicOperation(`mutation ConfirmMobileNumber($proof: String!, $confirmationId: ID!, $code: String!) {
  confirmMobileNumber(proof: $proof, confirmationId: $confirmationId, code: $code) { success }
}`);

export function Credentials({ email, mobileNumber, security: { lockedAt } }: Account): ReactNode {
  const row = (title: string, value: ReactNode, change: (() => Promise<void>) | undefined): ReactNode => (
    <Row key={title} title={title} lines={[value]}>
      {change && (
        <Button subject={title} onClick={() => prove().then(change)}>
          {t.change}
        </Button>
      )}
    </Row>
  );
  return (
    <Section title={t.title}>
      <Rows>
        {row(t.email, email, lockedAt ? undefined : changeEmail)}
        {row(t.number, mobileNumber, lockedAt ? undefined : changeNumber)}
        {row(t.password, <span aria-hidden>••••••••••</span>, () => changePassword(email))}
      </Rows>
    </Section>
  );
}

async function changeEmail(): Promise<void> {
  const onSubmit = (values: FormData): Promise<unknown> =>
    withProof((proof) => request(api, CHANGE_EMAIL, { proof, email: textOf(values, "email") }));
  await openForm(
    {
      title: t.emailTitle,
      lead: t.emailLead,
      submit: t.save,
      errorFields: { "customer/already-exists": "email" },
      onSubmit,
    },
    <Field label={t.newEmail} name="email" type="email" invalid={t.badEmail} autoComplete="email" required />,
  );
  showToast(t.emailChanged);
}

async function changeNumber(): Promise<void> {
  let [mobileNumber, confirmationId] = ["", ""];
  const sendCode = async (): Promise<void> => {
    const sent = await withProof((proof) => request(api, CHANGE_NUMBER, { proof, mobileNumber }));
    confirmationId = sent.changeMobileNumber.confirmationId;
  };
  const takeNumber = (values: FormData): Promise<void> => {
    mobileNumber = textOf(values, "mobileNumber");
    return sendCode();
  };
  await openForm(
    { title: t.numberTitle, lead: t.numberLead, submit: t.sendCode, onSubmit: takeNumber },
    <Field
      label={t.newNumber}
      name="mobileNumber"
      type="tel"
      hint={t.numberHint}
      invalid={t.badNumber}
      autoComplete="tel"
      required
    />,
  );

  const takeCode = (values: FormData): Promise<unknown> =>
    withProof((proof) => request(api, CONFIRM_NUMBER, { proof, confirmationId, code: textOf(values, "code") }));
  await openForm(
    {
      title: t.codeTitle,
      lead: t.codeLead(mobileNumber),
      submit: t.confirm,
      errorFields: { "confirmation/wrong-code": "code" },
      onSubmit: takeCode,
      onResend: sendCode,
    },
    <CodeField />,
  );
  showToast(t.numberChanged);
}

async function changePassword(email: string): Promise<void> {
  const onSubmit = (values: FormData): Promise<unknown> => {
    const password = String(values.get("password"));
    if (password !== values.get("repeated")) throw new PageRefusal(t.passwordsDiffer, "repeated");
    return withProof((proof) => request(api, CHANGE_PASSWORD, { proof, password }));
  };
  const input = { type: "password", autoComplete: "new-password", required: true };
  await openForm(
    {
      title: t.passwordTitle,
      lead: t.passwordLead,
      submit: t.save,
      errorFields: { "security/common-password": "password" },
      onSubmit,
    },
    <>
      <Username email={email} />
      <Field label={t.newPassword} name="password" hint={t.passwordHint} invalid={t.badPassword} {...input} />
      <Field label={t.repeatPassword} name="repeated" {...input} />
    </>,
  );
  await leave("password");
}
