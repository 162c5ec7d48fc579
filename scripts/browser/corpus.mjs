import { createReadStream, existsSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';

/** Folder of third-party fonts, atlases and polygons named by `INLAY_CORPUS`, if there is one. */
export const corpusFolder = process.env.INLAY_CORPUS ? resolve(process.env.INLAY_CORPUS) : undefined;

if (corpusFolder && !existsSync(corpusFolder)) {
  throw new Error(`INLAY_CORPUS names ${corpusFolder}, which does not exist`);
}

/** A Vite plugin that serves the corpus under `/corpus/`, with a plain 404 for anything missing. */
export function serveCorpus() {
  return {
    name: 'inlay-corpus',
    configureServer(server) {
      server.middlewares.use('/corpus', (request, response) => {
        const path = decodeURIComponent(request.url.split('?')[0]);
        const file = corpusFolder && resolve(corpusFolder, `.${path}`);
        if (file?.startsWith(corpusFolder + sep) && existsSync(file) && statSync(file).isFile()) {
          createReadStream(file).pipe(response);
        } else {
          response.statusCode = 404;
          response.end();
        }
      });
    },
  };
}
