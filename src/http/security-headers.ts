import type { Middleware } from 'koa';
import helmet from 'koa-helmet';

export const securityHeaders = (): Middleware =>
  helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        // Alpine compiles its expressions.
        scriptSrc: ["'self'", "'unsafe-eval'"],
        // Bootstrap draws its ticks and arrows with data URLs.
        imgSrc: ["'self'", 'data:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    // Under "no-referrer" a form posts `Origin: null`, which cannot be told from another site's.
    referrerPolicy: { policy: 'same-origin' },
    // Whether a host is HTTPS for good is for its proxy to say.
    strictTransportSecurity: false,
  });
