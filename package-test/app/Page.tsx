import { Books, ItemsList, ModeToggle, MultiLevelList } from 'component-workshop';
import { OrderForm, RecipeForm, Refusal, toItems } from 'component-workshop';
import type { ItemModel, Mode, Order, PlainNode, Recipe } from 'component-workshop';
import { useEffect, useState, type ReactElement } from 'react';
import * as french from './french.ts';

export interface PageData {
  aisles: PlainNode[];
  recipe: Recipe;
}

async function api<Reply>(path: string, init: RequestInit): Promise<Reply> {
  const response = await fetch(`/api/${path}`, init);
  if (response.status === 422) throw new Refusal(await response.json());
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

const postTo = (path: string) => (payload: Order | Recipe) =>
  api(path, { method: 'POST', body: JSON.stringify(payload) });

function Aisles({ nodes }: { nodes: PlainNode[] }): ReactElement {
  const [items, setItems] = useState(() => toItems(nodes));
  const [filter, setFilter] = useState('');
  return (
    <div>
      <label className="filter">
        Filtrer <input value={filter} onChange={(event) => setFilter(event.target.value)} />
      </label>
      <MultiLevelList
        aria-label="Rayons"
        items={items}
        onItemsChange={setItems}
        filter={filter}
        height={180}
        loadChildren={async ({ id }, { signal }) => toItems(await api(`aisles/${id}`, { signal }))}
        messages={french.tree}
      />
    </div>
  );
}

function Toppings(): ReactElement {
  const [items, setItems] = useState<ItemModel[]>([
    { id: 1, name: 'Citron', selected: true },
    { id: 2, name: 'Miel', selected: false },
  ]);
  const flip = (chosen: ItemModel): void =>
    setItems(items.map((item) => (item === chosen ? { ...item, selected: !item.selected } : item)));
  return <ItemsList items={items} onItemSelect={flip} messages={french.list} />;
}

/** A shop's page, written from the docs alone. */
export function Page({ aisles, recipe }: PageData): ReactElement {
  const [mode, setMode] = useState<Mode>();
  // Tells the test that the page has hydrated.
  useEffect(() => document.body.setAttribute('data-hydrated', ''), []);
  return (
    <main className="shop" data-theme={mode}>
      <h1 className="title">Épicerie</h1>
      <div>
        <ModeToggle mode={mode} onModeChange={setMode} messages={french.toggle} />
      </div>
      <Aisles nodes={aisles} />
      <Toppings />
      <OrderForm aria-label="Pour moi" onSubmit={postTo('orders')} messages={french.order} />
      <OrderForm aria-label="Pour offrir" onSubmit={postTo('orders')} messages={french.order} />
      <RecipeForm defaultValues={recipe} saveData={postTo('recipe')} messages={french.recipe} />
      <Books
        books={[{ id: 'candide', title: 'Candide' }]}
        fetchBookAuthor={({ bookId, signal }) => api(`authors/${bookId}`, { signal })}
        messages={french.books}
      />
    </main>
  );
}
