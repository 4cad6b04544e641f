/** An actor is whoever causes what a context does. The audit trail stores it as JSON, so its keys must not change. */
export interface Actor {
  readonly type: "CUSTOMER" | "CLIENT" | "OPERATOR" | "SYSTEM" | "ANONYMOUS";
  /** This tells actors of one type apart. A customer has one, and the operator with `ADMIN_SECRET` has none. */
  readonly id?: string;
  /** This names the OAuth client that acts alone, or that a customer acts through. */
  readonly clientId?: string;
}

/** The bank acts by itself in cron, in side effects, and where it revokes a grant that may be stolen. */
export const SYSTEM: Actor = { type: "SYSTEM" };

/** Every request starts with this actor, until its caller has proved who they are. */
export const ANONYMOUS: Actor = { type: "ANONYMOUS" };

export function customerActor(id: string, clientId?: string): Actor {
  return { type: "CUSTOMER", id, clientId };
}
