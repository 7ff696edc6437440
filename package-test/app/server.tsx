import { orderSchema, recipeSchema, type Order, type RefusalReasons } from 'component-workshop';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { renderToString } from 'react-dom/server';
import { Page, type PageData } from './Page.tsx';

const orders: Order[] = [];
const data: PageData = {
  aisles: [
    { id: 1, content: 'Crèmerie', children: [{ id: 2, content: 'Beurre', children: null }] },
    { id: 3, content: 'Fruits', hasChildren: true },
  ],
  recipe: {
    name: 'Crêpes',
    description: 'Fines et dorées.',
    amount: 4,
    ingredients: [
      { name: 'Farine', amount: '250 g' },
      { name: 'Lait', amount: '1/2 l' },
    ],
  },
};

// The host's reset comes last, where it wins every tie with the library's styles.
const html = (): string => `<!doctype html>
<html lang="fr">
  <meta charset="utf-8" />
  <title>Épicerie</title>
  <link rel="stylesheet" href="/out/client.css" />
  <link rel="stylesheet" href="/shop.css" />
  <link rel="stylesheet" href="/reset.css" id="reset" />
  <div id="root">${renderToString(<Page {...data} />)}</div>
  <script type="module" src="/out/client.js"></script>
</html>`;

type Reply = [status: number, type: string, body: string];
const asJson = (body: unknown, status = 200): Reply => [
  status,
  'application/json',
  JSON.stringify(body),
];

let wasDown = false;
function takeOrder(order: Order): Reply {
  if (order.color === 'green') {
    return asJson({ color: 'Cette couleur est épuisée.' } satisfies RefusalReasons<Order>, 422);
  }
  // The first order for blue meets an outage.
  if (order.color === 'blue' && !wasDown) {
    wasDown = true;
    return asJson(null, 503);
  }
  return asJson(orders.push(order));
}

async function answer(request: IncomingMessage): Promise<Reply> {
  switch (`${request.method} ${request.url}`) {
    case 'GET /':
      return [200, 'text/html', html()];
    case 'GET /favicon.ico':
      return [204, 'image/x-icon', ''];
    case 'GET /out/client.js':
      return [200, 'text/javascript', await readFile('out/client.js', 'utf8')];
    case 'GET /out/client.css':
    case 'GET /shop.css':
    case 'GET /reset.css':
      return [200, 'text/css', await readFile(`.${request.url}`, 'utf8')];
    case 'GET /api/page':
      return asJson(data);
    case 'GET /api/aisles/3':
      return asJson([
        { id: 4, content: 'Pêches' },
        { id: 5, content: 'Poires' },
      ]);
    case 'GET /api/authors/candide':
      return asJson('Voltaire');
    case 'GET /api/orders':
      return asJson(orders);
    case 'POST /api/orders':
      return takeOrder(orderSchema.parse(await json(request)));
    case 'POST /api/recipe':
      data.recipe = recipeSchema.parse(await json(request));
      return asJson(data.recipe);
    default:
      return asJson(null, 404);
  }
}

const server = createServer(async (request, response) => {
  const [status, type, body] = await answer(request);
  response.setHeader('content-security-policy', "default-src 'self'");
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
}).listen(0, '127.0.0.1', () => {
  const address = server.address();
  if (typeof address === 'object') process.stdout.write(String(address?.port));
});
