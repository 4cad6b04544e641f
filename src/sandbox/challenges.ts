import { eq } from "drizzle-orm";
import { answerChallenge } from "../domains/auth/mfa/answer.ts";
import { automaticAnswers, type ChallengeAnswer, challenges } from "../domains/auth/mfa/tables.ts";
import { type Customer, requireCustomer } from "../domains/customers/find-customer.ts";
import { asUuid } from "../platform/columns.ts";
import { actingFor, type Context, type CustomerContext } from "../platform/context.ts";
import { notFound } from "../platform/problem.ts";
import { orm } from "../platform/query.ts";

export async function answerInPlaceOfDevice(
  ctx: Context,
  id: string,
  answer: ChallengeAnswer,
): Promise<ChallengeAnswer> {
  const [challenge] = await ctx.db.read(
    orm
      .select()
      .from(challenges)
      .where(eq(challenges.id, asUuid(id))),
  );
  if (!challenge) throw notFound("challenge", "id");
  await answerChallenge(actingFor(ctx, challenge.customerId), challenge, answer, null);
  return answer;
}

export async function setAutomaticAnswer(ctx: CustomerContext, answer: ChallengeAnswer | undefined): Promise<Customer> {
  const customer = await requireCustomer(ctx);
  await ctx.db.commit([
    answer
      ? orm
          .insert(automaticAnswers)
          .values({ customerId: customer.id, answer })
          .onConflictDoUpdate({ target: automaticAnswers.customerId, set: { answer } })
      : orm.delete(automaticAnswers).where(eq(automaticAnswers.customerId, customer.id)),
  ]);
  return customer;
}
