// The login's texts include these, because the login and the recovery pages offer the same factors.

const en = {
  forgotPassword: "Forgot password?",
  chooseFactor: "Choose how you would like to confirm.",
  usePasskey: "Use a passkey",
  passkeyFailed: "No passkey was used. Try again, or choose another way.",
  passkeyNeedsName: "Passkeys do not work at an IP address. Open this page under a host name, such as localhost.",
  useRecoveryCode: "Use a recovery code",
  recoveryCode: "Recovery code",
  continue: "Continue",
  errors: {
    "security/passkey-refused": "That passkey was not accepted. Try again, or choose another way.",
    "security/wrong-recovery-code": "That recovery code is wrong, or has been used.",
  },
};

export type FactorTexts = typeof en;

const de: FactorTexts = {
  forgotPassword: "Passwort vergessen?",
  chooseFactor: "Wählen Sie, wie Sie bestätigen möchten.",
  usePasskey: "Passkey verwenden",
  passkeyFailed: "Es wurde kein Passkey verwendet. Versuchen Sie es erneut oder wählen Sie einen anderen Weg.",
  passkeyNeedsName:
    "Passkeys funktionieren nicht unter einer IP-Adresse. Öffnen Sie die Seite unter einem Hostnamen, etwa localhost.",
  useRecoveryCode: "Wiederherstellungscode verwenden",
  recoveryCode: "Wiederherstellungscode",
  continue: "Weiter",
  errors: {
    "security/passkey-refused":
      "Dieser Passkey wurde nicht angenommen. Versuchen Sie es erneut oder wählen Sie einen anderen Weg.",
    "security/wrong-recovery-code": "Dieser Wiederherstellungscode ist falsch oder wurde schon verwendet.",
  },
};

export const factorTexts = { en, de };
