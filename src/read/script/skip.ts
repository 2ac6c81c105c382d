// Statements that only use what a script has made, such as `C := Centre(L);`. They are skipped and never run, so each must
// be unable to change an object. An algebra or a group cannot be changed once it is made; a list, a matrix or a table can.
import type { ScriptScanner } from "./scanner.js";

/** What a name stands for: an object or a result that came from one, data that can be changed, or a constructor of either. */
export type Role = "object" | "data" | "constructor" | "other";

export interface Use {
  /** The variables whose values are no longer known. */
  readonly assigned: readonly string[];
  /** Whether these may now be parts of data, so that changing them would change that. */
  readonly sharesData: boolean;
  readonly usesObject: boolean;
}

/** Statements that are skipped without a word. */
export const SILENT =
  /^(?:LoadPackage|AttachSpec|SetName|SetSeed|Print|print|printf|Display|View|quit|QUIT|exit|clear|freeze|Dimension|Size|Order|TestJacobi|Is[A-Z]\w*)$/;
/** Further functions that change none of their arguments. */
const QUERIES =
  /^(?:Length|Rank|RankMat|Determinant|DeterminantMat|DimensionsMat|Nrows|Ncols|Assert|String|Sprint|Runtime|Cputime|Maximum|Minimum|Transpose\w*|Inverse|Trace\w*|Null[sS]pace\w*|Concatenation|Position|Parent|Eltseq)$/;
/** Words that bring in code which the statement does not show, or that hide it until later. */
const OPAQUE =
  /^(?:Read\w*|Reread|load|iload|restore|eval|EvalString|Exec|System|Process|\w*Global\w*|function|procedure|intrinsic)$/;
/** GAP's names for the last values shown, which may be any data. */
const LAST = /^last\d?$/;
const OPENS_BLOCK = ["for", "while", "if", "repeat"];
const CLOSES_BLOCK = ["od", "fi", "end", "until"];
const STARTS_STATEMENT = ["do", "then", "else", "repeat"];
const KEYWORDS =
  /^(?:assert|time|if|elif|then|while|until|in|do|and|or|not|eq|ne|lt|le|gt|ge|mod|div|else|print|printf)$/;

/** What one statement, or one whole loop or condition, mentions. */
interface Mentions {
  readonly names: Set<string>;
  readonly calls: Set<string>;
  readonly assigned: string[];
  /** Whether it has Magma's `~`, which passes a variable to be changed. */
  byReference: boolean;
  hasAssignment: boolean;
}

/** Passes the statement at the scanner and says what it does, unless it might make or change an object. */
export function skipUse(scanner: ScriptScanner, roleOf: (name: string) => Role): Use | undefined {
  const first = scanner.text;
  const mentions = scanner.is("name") ? mentionsAt(scanner) : undefined;
  if (!mentions) return undefined;
  const { names, calls, assigned, byReference, hasAssignment } = mentions;
  const roles = new Set([...names].map((name) => (LAST.test(name) ? "data" : roleOf(name))));
  if (roles.has("constructor") || [...names].some((name) => OPAQUE.test(name))) return undefined;
  const onlyAsks = !byReference && [...calls].every((name) => SILENT.test(name) || QUERIES.test(name));
  if (roles.has("data") && (!onlyAsks || assigned.some((name) => roleOf(name) === "data"))) return undefined;
  // In `for row in T do row[1] := 0; od` the variable is a part of the data.
  if (roles.has("data") && OPENS_BLOCK.includes(first) && hasAssignment) return undefined;
  // An assignment that uses no object, such as `K := ext< … >`, is a part of the data that is not understood.
  const isUse = OPENS_BLOCK.includes(first) || roles.has("object") || (calls.size > 0 && onlyAsks);
  const isCommand = assigned.length === 0 && (calls.size > 0 || KEYWORDS.test(first) || SILENT.test(first));
  return isUse || isCommand ? { assigned, sharesData: roles.has("data"), usesObject: roles.has("object") } : undefined;
}

/** Gives nothing if a semicolon seems to be missing, since the next statement would be lost. */
function mentionsAt(scanner: ScriptScanner): Mentions | undefined {
  const mentions: Mentions = {
    names: new Set(),
    calls: new Set(),
    assigned: [],
    byReference: false,
    hasAssignment: false,
  };
  let [blocks, brackets] = [0, 0];
  /** The names outside brackets since the statement began, until its `:=`. */
  let targets: string[] | undefined = [];
  while (!scanner.is("end") && !(scanner.at(";") && blocks <= 0)) {
    const isName = scanner.is("name");
    const isSymbol = scanner.is("symbol");
    const word = scanner.advance();
    if (isName) {
      mentions.names.add(word);
      if (scanner.at("(") && !KEYWORDS.test(word)) mentions.calls.add(word);
      if (brackets === 0) targets?.push(word);
      if (brackets === 0) blocks += Number(OPENS_BLOCK.includes(word)) - Number(CLOSES_BLOCK.includes(word));
      if (word === "end" && scanner.is("name")) scanner.advance();
      if (word === "for" && scanner.is("name")) mentions.assigned.push(scanner.text);
      if (STARTS_STATEMENT.includes(word)) targets = [];
    } else if (!isSymbol) continue;
    else if (["(", "[", "\\[", "{"].includes(word)) brackets++;
    else if ([")", "]", "}"].includes(word)) brackets--;
    else if (word === "~") {
      mentions.byReference = true;
      mentions.assigned.push(scanner.text);
    } else if (word === ";") targets = [];
    else if (word === ":=" && brackets === 0) {
      if (!targets || SILENT.test(targets[0])) return undefined;
      for (const target of targets) mentions.assigned.push(target);
      targets = undefined;
      mentions.hasAssignment = true;
    }
  }
  return blocks === 0 && brackets === 0 ? mentions : undefined;
}
