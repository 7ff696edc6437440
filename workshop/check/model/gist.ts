const LONGEST = 200;

/** What stays the same of an error's text while the page's wording, classes and build change. */
export function gistOf(error: string): string {
  const [beforeDump = ''] = error.split(/^\s*(?:Ignored nodes:|Here are the|Received\b|at )/m);
  return (
    beforeDump
      .replace(/<([a-z][\w-]*)\s[^>]*>/g, '<$1>')
      .replace(/\b(?:https?|file):\/\/\S+/g, 'a URL')
      // A minifier gives a variable another name in each build.
      .replace(/(?<![\w$])[a-z_$][\w$]?(?=\.\w| is (?:not|undefined|null))/gi, '_')
      .replace(/\s+/g, ' ')
      .trim()
      .slice(0, LONGEST)
      .toWellFormed()
  );
}
