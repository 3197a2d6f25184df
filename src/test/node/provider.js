// An OpenID provider on loopback for the tests: node provider.js PORT CLIENT_SECRET CONSOLE_URL...
// It checks no password, and makes a new signing key at each start.
import {generateKeyPairSync, randomUUID} from 'node:crypto';
import {text} from 'node:stream/consumers';
import Provider from 'oidc-provider';

const [port, secret, ...consoles] = process.argv.slice(2);
const AUDIENCE = 'solvency-api';
const ROLES = {viewer: ['viewer'], analyst: ['staff', 'viewer', 'analyst'], admin: ['admin'], guest: ['staff']};

const claimsOf = name => ({sub: `id-of-${name}`, preferred_username: name, roles: ROLES[name]});
const page = body => `<!DOCTYPE html><html lang="en"><title>Test provider</title><link rel="icon" href="data:,">${body}</html>`;
const key = generateKeyPairSync('rsa', {modulusLength: 2048}).privateKey.export({format: 'jwk'});
const browserClient = {
  redirect_uris: consoles.map(url => `${url}/sign-in/callback`),
  post_logout_redirect_uris: consoles.map(url => `${url}/sign-in`),
};

// Its host is "localhost" and the console's is 127.0.0.1, so a browser takes them for two sites.
const provider = new Provider(`http://localhost:${port}`, {
  clients: [
    {client_id: 'console', client_secret: secret, ...browserClient},
    {client_id: 'public-console', token_endpoint_auth_method: 'none', ...browserClient},
    ...Object.keys(ROLES).map(name => (
      {client_id: name, client_secret: secret, grant_types: ['client_credentials'], response_types: []})),
  ],
  jwks: {keys: [{...key, kid: randomUUID()}]},
  cookies: {keys: [randomUUID()]},
  pkce: {required: () => true},
  // The roles come in the ID token or from userinfo, as the test chooses by the scope.
  claims: {openid: ['sub'], profile: ['preferred_username', 'roles'], email: ['email'], inline: ['preferred_username', 'roles']},
  conformIdTokenClaims: false,
  findAccount: (ctx, sub) => ({
    accountId: sub,
    claims: (use, scope) => (use === 'id_token') === scope.includes('inline') ? claimsOf(sub.replace('id-of-', '')) : {sub},
  }),
  async loadExistingGrant({oidc}) {
    const grant = new provider.Grant({clientId: oidc.client.clientId, accountId: oidc.session.accountId});
    grant.addOIDCScope(oidc.params.scope);
    await grant.save();
    return grant;
  },
  formats: {
    customizers: {
      // The header X-Claims replaces claims before signing, which gives tokens with just one thing wrong.
      jwt(ctx, token, {payload}) {
        Object.assign(payload, claimsOf(token.clientId), JSON.parse(ctx.get('X-Claims') || '{}'));
      },
    },
  },
  features: {
    devInteractions: {enabled: false},
    clientCredentials: {enabled: true},
    resourceIndicators: {
      getResourceServerInfo: () => ({scope: '', audience: AUDIENCE, accessTokenFormat: 'jwt'}),
    },
    rpInitiatedLogout: {
      logoutSource(ctx, form) {
        ctx.body = page(`${form}<button id="confirm" form="op.logoutForm" name="logout" value="yes">Sign out</button>`);
      },
    },
  },
});

provider.use(async (ctx, next) => {
  if (!ctx.path.startsWith('/interaction/')) return next();
  if (ctx.method === 'GET') {
    ctx.body = page('<form method="post"><label>User <input name="login"></label></form>');
    return;
  }
  const name = new URLSearchParams(await text(ctx.req)).get('login');
  const result = name in ROLES ? {login: {accountId: `id-of-${name}`}} : {error: 'access_denied', error_description: `no user ${name}`};
  ctx.status = 303;
  ctx.redirect(await provider.interactionResult(ctx.req, ctx.res, result));
});
provider.on('server_error', (ctx, error) => console.error(error));
provider.listen(port, '127.0.0.1');

// Ends with the test's JVM, however that ends.
process.stdin.on('end', () => process.exit()).resume();
