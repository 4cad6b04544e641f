-- Creates the OAuth clients of Kontor's own pages. They are public and strict, and have no password grant.
-- Their redirect URI is a path, which page-clients.ts completes with the request's origin.
insert into clients (id, name, redirect_uri, grant_types, scopes, strict, confirm_at_login, trusted) values
  ('playground', 'Kontor playground', '/playground', '{AUTHORIZATION_CODE}',
    '{users,accounts,transactions,transfers,statements,clients}', true, true, false),
  ('console', 'Kontor console', '/console', '{AUTHORIZATION_CODE}', '{users,clients}', true, true, false),
  ('device', 'Kontor device page', '/device', '{AUTHORIZATION_CODE,REFRESH_TOKEN}', '{users,offline}', true, false, true)
on conflict (id) do update set
  (name, redirect_uri, grant_types, scopes, strict, confirm_at_login, trusted) = (
    excluded.name, excluded.redirect_uri, excluded.grant_types, excluded.scopes,
    excluded.strict, excluded.confirm_at_login, excluded.trusted
  );
