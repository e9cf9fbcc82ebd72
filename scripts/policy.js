/** In the page itself, so that it holds on hosts that cannot set headers. The dev server needs inline scripts. */
export function contentSecurityPolicy({ scripts = "'self'", workers = "'self'" } = {}) {
  const policy = `default-src 'none'; script-src ${scripts}; worker-src ${workers}; style-src 'self' 'unsafe-inline'; font-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'`;
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: (html) =>
      html.replace(
        '<title>',
        `<meta http-equiv="Content-Security-Policy" content="${policy}" />\n    <title>`,
      ),
  };
}
