import { type ReactNode, useEffect, useId, useLayoutEffect, useRef } from "react";
import { Link } from "wouter";

interface PageProps {
  readonly title: string;
  readonly lead?: string;
  readonly back?: { readonly href: string; readonly label: string };
  readonly children?: ReactNode;
}

/** The heading takes the focus when the page opens, so that a screen reader announces it. */
export function Page({ title, lead, back, children }: PageProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  useEffect(() => {
    document.title = `${title} · Kontor`;
  }, [title]);
  return (
    <div className="stack">
      <div>
        {back && (
          <Link href={back.href} className="back">
            {back.label}
          </Link>
        )}
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {lead && <p className="muted">{lead}</p>}
      </div>
      {children}
    </div>
  );
}

export function Section(props: { title: string; lead?: string; action?: ReactNode; children?: ReactNode }): ReactNode {
  const titleId = useId();
  return (
    <section className="card panel" aria-labelledby={titleId} tabIndex={-1}>
      <div className="heading">
        <div className="about">
          <h2 id={titleId}>{props.title}</h2>
          {props.lead && <p className="lead">{props.lead}</p>}
        </div>
        {props.action}
      </div>
      {props.children}
    </section>
  );
}

export function Empty({ children }: { children: string }): ReactNode {
  return <p className="empty">{children}</p>;
}

export function Rows({ empty, children }: { empty?: string; children: readonly ReactNode[] }): ReactNode {
  return children.length === 0 && empty ? <Empty>{empty}</Empty> : <ul className="rows">{children}</ul>;
}

interface RowProps {
  readonly title: ReactNode;
  readonly badge?: ReactNode;
  readonly lines?: readonly ReactNode[];
  /** These are the row's buttons. */
  readonly children?: ReactNode;
}

/** When a row disappears with the focus inside it, its section takes the focus. */
export function Row({ title, badge, lines = [], children }: RowProps): ReactNode {
  const ref = useRef<HTMLLIElement>(null);
  useLayoutEffect(() => {
    const row = ref.current;
    return () => {
      if (row?.contains(document.activeElement)) row.closest("section")?.focus();
    };
  }, []);
  return (
    <li ref={ref}>
      <div className="about">
        <bdi className="title">{title}</bdi> {badge}
        {lines.map(
          (line, index) =>
            line && (
              <div key={index} className="fine-print">
                {line}
              </div>
            ),
        )}
      </div>
      <div className="buttons">{children}</div>
    </li>
  );
}

export function Badge({ tone, children }: { tone?: "good" | "bad" | "plain"; children: string }): ReactNode {
  return <span className={`badge ${tone ?? ""}`}>{children}</span>;
}

/** Lists values by their labels. An empty value is left out. */
export function Facts({ facts }: { facts: readonly (readonly [string, ReactNode])[] }): ReactNode {
  return (
    <dl className="facts paired">
      {facts.map(
        ([label, value]) =>
          value && (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
