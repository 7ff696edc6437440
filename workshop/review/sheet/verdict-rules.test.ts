// Three people work on two runs of one branch and swap files, beside a model that forgets nothing.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reviewOf, savedPicture } from '../fixtures/pictures.ts';
import { fullName } from '../model/review.ts';
import { annotated, dismissed } from '../verdicts/changes.ts';
import { parseVerdicts } from '../verdicts/file.ts';
import { reviewStatusOf } from '../verdicts/outcome.ts';
import { fingerprintOf, isRequest, opinionOn } from '../verdicts/verdict.ts';
import * as commands from './decisions.ts';
import { reportImport } from './import-report.ts';
import { verdictStorage } from './verdict-storage.ts';
import { createVerdictStore } from './verdict-store.ts';

const RUNS = ['older', 'newer'].map((hash) => [
  savedPicture('Tag Plain', 'changed', hash),
  savedPicture('Tag Wide', hash === 'older' ? 'unchanged' : 'changed', hash),
  savedPicture('Tag Same', 'unchanged'),
]);

function newPerson() {
  const stored = new Map();
  const storage = { getItem: (key) => stored.get(key) ?? null, setItem: stored.set.bind(stored) };
  const person = {
    /** The model: the notes and requests that she has heard of, and the requests that have ended. */
    heard: new Set(),
    ended: new Set(),
    open(run, committed = new Map()) {
      const review = reviewOf(RUNS[run], { time: run + 1, verdicts: [...committed] });
      person.items = RUNS[run];
      person.store = createVerdictStore(
        review,
        verdictStorage(review, '/', () => storage),
      );
    },
    verdicts: () => person.store.snapshot().verdicts,
    file: () => parseVerdicts(person.store.exported(), 'verdicts.json'),
    /** Where each picture stands, on the sheets of both runs. */
    statuses() {
      const all = verdictStorage(reviewOf(RUNS[0]), '/', () => storage).readIfChanged();
      return RUNS.flat().map((item) => reviewStatusOf(item, all));
    },
  };
  person.open(0);
  return person;
}

function hearFrom(person, colleague) {
  for (const each of colleague.heard) person.heard.add(each);
  for (const each of colleague.ended) person.ended.add(each);
}

function end(person, isEnded) {
  for (const each of [...person.heard].filter(isEnded)) person.ended.add(each);
}

function typeInto(person, ids, write, text) {
  // Whoever is still writing a note may change her mind.
  for (const each of person.heard) {
    if (each.author === person.store && ids.includes(each.id)) person.heard.delete(each);
  }
  for (let length = 0; length <= text.length; length++) write(text.slice(0, length));
  for (const id of ids) person.heard.add({ id, text, author: person.store });
}

function requestOfComponent(person, text) {
  const { store, items } = person;
  commands.requestChangeOfGroup(store, items, 'Tag');
  const write = (typed) => commands.writeReason(store, items, 'Tag', typed);
  const ids = items.map(({ id }) => id);
  typeInto(person, ids, write, text);
}

function withdrawOfComponent({ store, items, verdicts }) {
  commands.withdraw(store, items, 'Tag', commands.groupWithdrawal(items, 'Tag', verdicts()));
}

/** Each does the thing on the sheet, and gives what it does to the model's requests. */
const DECISIONS = {
  approve(person, item) {
    commands.approve(person.store, [item], 'It');
    return () => end(person, ({ id }) => id === item.id);
  },
  withdraw(person, item) {
    commands.withdraw(person.store, [item], 'It', isRequest);
    return () => end(person, ({ id }) => id === item.id);
  },
  removeApproval(person, item) {
    commands.removeApproval(person.store, [item], 'It');
  },
  request(person, item) {
    if (reviewStatusOf(item, person.verdicts()) === 'needs-change') return undefined;
    commands.requestChange(person.store, item);
    return () => person.heard.add({ id: item.id, of: 'picture' });
  },
  approveComponent(person) {
    commands.approve(person.store, person.items, 'Tag');
    return () => end(person, ({ of }) => of === 'component');
  },
};

const STEPS = {
  decide({ person, item, decision }) {
    DECISIONS[decision](person, item)?.();
  },
  decideAndUndo({ person, item, decision }) {
    const { store } = person;
    const notes = () => opinionOn('', person.verdicts().get(item.id)).note.split('\n\n').toSorted();
    const before = [person.statuses(), notes()];
    const { lastStep } = store.snapshot();
    DECISIONS[decision](person, item);
    if (store.snapshot().lastStep !== lastStep) store.undo();
    expect([person.statuses(), notes()], 'Undo restores all').toEqual(before);
  },
  write({ person, item: { id }, text }) {
    const before = person.statuses();
    typeInto(person, [id], (typed) => person.store.type([id], annotated(typed)), text);
    expect(person.statuses(), 'a note decides nothing').toEqual(before);
  },
  dismiss({ person, item }) {
    const before = person.statuses();
    person.store.decide([item.id], dismissed, 'Dismissed');
    end(person, ({ id }) => id === item.id);
    const kept = person.statuses().filter((_, at) => before[at] === 'approved');
    expect(kept, 'Dismiss leaves approvals').toEqual(before.filter((each) => each === 'approved'));
  },
  changeComponent({ person, text }) {
    const { lastStep } = person.store.snapshot();
    requestOfComponent(person, text);
    const step = person.store.snapshot().lastStep;
    if (step !== lastStep)
      for (const { id } of step.changes) person.heard.add({ id, of: 'component' });
  },
  changeComponentAndWithdraw({ person, text, run }) {
    const hadRequest = [...person.verdicts().values()].flat().some(({ group }) => group);
    const before = person.statuses();
    requestOfComponent(person, text);
    person.open(run);
    withdrawOfComponent(person);
    end(person, ({ of }) => of === 'component');
    if (!hadRequest) expect(person.statuses(), 'Withdraw restores all').toEqual(before);
  },
  reopen: ({ person, run }) => person.open(run),
  openWithCommitted({ person, colleague, run }) {
    person.open(run, colleague.file());
    // As any edit would, this stores what was committed.
    person.store.add(new Map(), 'Nothing');
    hearFrom(person, colleague);
  },
  import({ person, colleague }) {
    const [before, imported] = [person.verdicts(), colleague.file()];
    person.store.add(imported, 'Imported');
    hearFrom(person, colleague);
    const after = person.verdicts();
    const { lines, approvals } = reportImport(person.items, { before, imported, after });
    for (const item of person.items) {
      const card = (verdicts) => {
        const { decision, note } = opinionOn(fingerprintOf(item), verdicts.get(item.id));
        return JSON.stringify([
          reviewStatusOf(item, verdicts),
          decision,
          [undefined, 'Tag'].map(
            (group) =>
              verdicts.get(item.id)?.some((each) => isRequest(each) && each.group === group) ??
              false,
          ),
          note.match(/<\d+>/g)?.toSorted(),
        ]);
      };
      if (card(before) !== card(after))
        expect([...lines, ...approvals].join(), 'the import lists it').toContain(fullName(item));
    }
  },
};

function expectNothingLost({ heard, ended, file, verdicts }) {
  const exported = file();
  for (const said of heard) {
    if (said.of === undefined) {
      const { note, resolved } = opinionOn('', exported.get(said.id));
      expect(`${note} ${resolved}`, 'a note can still be read').toContain(said.text);
    } else if (!ended.has(said)) {
      const item = RUNS[1].find(({ id }) => id === said.id);
      expect(reviewStatusOf(item, verdicts()), 'a request stands').toMatch(/needs-change|open/);
      expect(opinionOn(fingerprintOf(item), verdicts().get(said.id)).decision).toBe('needs-change');
    }
  }
}

const steps = fc.array(
  fc.record({
    name: fc.constantFrom(...Object.keys(STEPS), 'decide', 'write', 'import'),
    decision: fc.constantFrom(...Object.keys(DECISIONS)),
    by: fc.nat(2),
    from: fc.nat(2),
    run: fc.nat(1),
    picture: fc.nat(2),
    isBlank: fc.boolean(),
  }),
  { maxLength: 30, size: 'max' },
);

function play(script, afterEach = () => {}) {
  const people = [newPerson(), newPerson(), newPerson()];
  script.forEach(({ name, by, from, picture, isBlank, ...rest }, at) => {
    const person = people[by];
    const text = isBlank ? '' : `<${at}>`;
    STEPS[name]({ ...rest, person, colleague: people[from], item: person.items[picture], text });
    afterEach(person);
  });
  return people;
}

test('no note is lost, a request stands until it is ended, and an import lists its changes', () => {
  const property = fc.property(steps, (script) => void play(script, expectNothingLost));
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('once all have swapped files they agree, and a committed withdrawal reaches everyone', () => {
  const property = fc.property(steps, (script) => {
    const [first, ...others] = play(script);
    for (const person of [first, ...others]) person.open(1);
    for (const colleague of others) STEPS.import({ person: first, colleague });
    for (const person of others) STEPS.import({ person, colleague: first });
    const statuses = ({ items, verdicts }) => items.map((item) => reviewStatusOf(item, verdicts()));
    for (const person of others) expect(statuses(person)).toEqual(statuses(first));

    commands.withdraw(first.store, first.items, 'Tag', isRequest);
    first.open(1, first.file());
    for (const person of others) {
      STEPS.import({ person, colleague: first });
      expect([...person.verdicts().values()].flat().filter(isRequest)).toEqual([]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('only a finished note is kept as an earlier one, whichever release typed over it', () => {
  const [mine, hers] = [newPerson(), newPerson()];
  const [{ id }] = mine.items;
  STEPS.write({ person: mine, item: { id }, text: 'Too dimm' });
  STEPS.write({ person: mine, item: { id }, text: 'Too dim.' });
  STEPS.import({ person: hers, colleague: mine });
  STEPS.write({ person: hers, item: { id }, text: 'Fine.' });
  const [{ resolved, ...withoutEarlierNotes }] = hers.file().get(id);
  expect(resolved).toBe('Too dim.');
  mine.store.add(new Map([[id, [withoutEarlierNotes]]]), 'Imported');
  expect(mine.verdicts().get(id)).toMatchObject([{ note: 'Fine.', resolved: 'Too dim.' }]);
});

test('an approval on an older sheet leaves the newer one, and one on a newer sheet replaces it', () => {
  const person = newPerson();
  const approveIn = (run) => {
    person.open(run);
    commands.approve(person.store, [RUNS[run][0]], 'It');
    // A note must not make it lose the time of its run.
    STEPS.write({ person, item: RUNS[run][0], text: `<${run}>` });
    const [older, , , newer] = person.statuses();
    return [older, newer];
  };
  expect(approveIn(0)).toEqual(['approved', 'open']);
  expect(approveIn(1)).toEqual(['open', 'approved']);
  expect(approveIn(0)).toEqual(['approved', 'approved']);
});

test('Undo of an import names the pictures that it leaves, as they were answered since', () => {
  const [mine, hers] = [newPerson(), newPerson()];
  requestOfComponent(hers, 'Too dim.');
  STEPS.import({ person: mine, colleague: hers });
  STEPS.write({ person: mine, item: mine.items[0], text: 'It is meant.' });
  mine.store.undo();
  expect(mine.store.snapshot().message).toBe(
    'Undone: Imported, except for 1 picture that has been answered since: Tag, Plain, Light.',
  );
  expect([...mine.verdicts().keys()]).toEqual([mine.items[0].id]);
});
