import { createVerify } from "node:crypto";
import { repoJson, userJson } from "./json.ts";
import { notFound, refuse } from "./refusal.ts";
import { type Call, paged, type Routes } from "./route.ts";
import { appPrivateKey, DIAL_APP, isBot, SCOPES, type Site } from "./site.ts";

const HOUR = 3_600_000;
const LEGACY_PERMISSIONS: Record<string, string> = { maintain: "write", triage: "read" };
const permissions = {
  metadata: "read",
  members: "read",
  ...Object.fromEntries(SCOPES.map((scope) => [scope.replace("-", "_"), "write"])),
};

export function isAppJwt(secret: string): boolean {
  const [header, claims, signature] = secret.split(".");
  if (!claims || !signature) return false;
  const verifier = createVerify("RSA-SHA256").update(`${header}.${claims}`);
  if (!verifier.verify(appPrivateKey(), signature, "base64url")) return false;
  return Number(JSON.parse(Buffer.from(claims, "base64url").toString()).iss) === DIAL_APP.id;
}

export function installationToken(site: Site, installation: number): string {
  const login = `${DIAL_APP.slug}[bot]`;
  return site.issueToken({ kind: "app", login, writes: SCOPES, installation, expires: site.now() + HOUR });
}

const installationJson = (site: Site, id: number) => ({
  id,
  app_id: DIAL_APP.id,
  app_slug: DIAL_APP.slug,
  account: { ...userJson(site, site.installations.get(id) ?? notFound()), type: "Organization" },
  permissions,
  suspended_at: null,
});

/** GITHUB_TOKEN has no organization permissions, so to it no team exists. */
const membersOf = ({ site, token, params }: Call) =>
  (token.kind !== "actions" && site.teams.get(`${params.org}/${params.team}`.toLowerCase())) || notFound();

/** Routes that take the app's JSON Web Token and no other. */
export const appRoutes: Routes = {
  "GET /app": () => ({ ...DIAL_APP, name: "DIAL", permissions }),
  "GET /app/installations": (call) =>
    paged(call, [...call.site.installations.keys()], (ids) =>
      ids.map((id) => installationJson(call.site, id)),
    ),
  "GET /repos/:owner/:repo/installation": ({ site, repo }) => installationJson(site, repo.installation),
  "POST /app/installations/:id/access_tokens": ({ site, params }) => ({
    token: installationToken(site, installationJson(site, Number(params.id)).id),
    expires_at: site.timestamp(site.now() + HOUR),
    permissions,
    repository_selection: "all",
  }),
};

export const accountRoutes: Routes = {
  "GET /user": ({ site, token }) =>
    token.kind === "user"
      ? userJson(site, token.login)
      : refuse(403, "Resource not accessible by integration"),
  "GET /installation/repositories": (call) => {
    const { site, token } = call;
    if (token.kind === "user") refuse(403, "You must authenticate with an installation access token.");
    const all = [...site.repos.keys()].flatMap((name) => site.repoFor(token, name) ?? []).map(repoJson);
    return paged(call, all, (repositories) => ({ total_count: all.length, repositories }));
  },
  "GET /orgs/:org/teams/:team": (call) => ({ slug: call.params.team, members_count: membersOf(call).length }),
  "GET /orgs/:org/teams/:team/members": (call) =>
    paged(call, membersOf(call), (logins) => logins.map((login) => userJson(call.site, login))),
  "GET /orgs/:org/teams/:team/memberships/:login": (call) =>
    membersOf(call).some((login) => login.toLowerCase() === call.params.login.toLowerCase())
      ? { state: "active", role: "member" }
      : notFound(),
  "GET /repos/:owner/:repo": ({ repo }) => repoJson(repo),
  "GET /repos/:owner/:repo/collaborators/:login/permission": ({ site, repo, params: { login } }) => {
    if (!site.users.has(login.toLowerCase())) notFound(`${login} is not a user`);
    const role = isBot(login) ? "none" : repo.roleOf(login);
    const role_name = role === "none" ? "" : role;
    return { permission: LEGACY_PERMISSIONS[role] ?? role, role_name, user: userJson(site, login) };
  },
};
