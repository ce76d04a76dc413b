// DCL, producing the nodes of syntax.ts.
//
// The grammar accepts every input. A rule that has seen its first token never fails: what is missing
// is reported through options.report, and parsing goes on to find the next error. So nothing is parsed twice.

{{
  const NAME = /[\w\-\u00a1-\u2fff\u3001-\ufefe\uff00-\uffff]+/y;
  const BLANKS_OR_COMMENT = /[ \t\r\n\f\v\0\u00a0\u3000\ufeff]+|\/\/[^\r\n]*/y;
  const PLAIN_TEXT = /[^"\\]+/y;
  const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
  const [TAB, RETURN, SPACE, SLASH, DELETE] = [9, 13, 32, 47, 127];
  const ESCAPES = { n: '\n', t: '\t', '"': '"', '\\': '\\' };

  // Unknown escapes stay as written, as in the Windows paths that labels often hold.
  function unescape(raw) {
    if (!raw.includes('\\')) return raw;
    return raw.replace(/\\(?:U\+([\dA-Fa-f]{4})|([^]))/g, (whole, hex, character) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[character] ?? whole));
  }
}}

{
  const { source, report, maxDepth, tooDeep } = options;
  let depth = 0;
  let unclosedUntil = 0;

  const here = () => ({ source, offset: offset() });
  const present = (nodes) => (nodes.includes(null) ? nodes.filter((node) => node !== null) : nodes);

  // Passes over a token in one step, since Peggy's own repetition collects each character in an array.
  // The last character is left for a ".", which shows Peggy that the rule consumes input.
  function take(pattern) {
    pattern.lastIndex = peg$currPos;
    if (!pattern.test(input)) return false;
    peg$currPos = pattern.lastIndex - 1;
    return true;
  }

  // Passes over ordinary white space, and tells whether a token follows. That is the usual case, and needs no array.
  function reachesToken() {
    let code = input.charCodeAt(peg$currPos);
    while (code === SPACE || (code >= TAB && code <= RETURN)) code = input.charCodeAt(++peg$currPos);
    return code > SPACE && code < DELETE && code !== SLASH;
  }

  function expected(what) {
    report(here(), `expected ${what}`);
    return null;
  }
}

// Naming the rule stops Peggy from recording what it expected at each place.
File "DCL"
  = _ items:(@Item _)* ("\x1a" .*)? { return present(items); }

Item
  = Include
  / Definition
  / Parents _ Body? { return expected('the name of a definition'); }
  / (Stray / "}") { return expected('the name of a definition'); }

Include
  = "@include" _ file:String { return { is: 'include', file, position: here() }; }
  / "@include" _ @MissingFile

Definition
  = name:Name _ parents:Parents _ members:RequiredBody { return { is: 'definition', name, parents, members }; }
  / Name _ MissingColon Skipped { return null; }

Parents
  = parents:(":" _ @(Name / MissingName))|1.., _| { return present(parents); }

RequiredBody
  = Body
  / MissingOpen ";"? { return []; }

Body
  = Open _ members:(@Member _)* closed:"}"? {
      depth--;
      if (!closed) report(here(), 'this brace is never closed');
      return present(members);
    }

Open
  = "{" { if (++depth > maxDepth) tooDeep(here()); }

Member
  = name:Name _ rest:AfterName {
      if (rest === null) return null;
      return rest === ';'
        ? { is: 'reference', parents: [name], members: [], position: name.position }
        : { is: 'attribute', name: name.text, kind: rest.kind, text: rest.text, position: name.position };
    }
  / parents:Parents _ members:RequiredBody { return { is: 'reference', parents, members, position: here() }; }
  / Stray { return expected('an attribute or a tile'); }

AfterName
  = ";"
  / "=" _ @Value Semicolon
  / "=" _ MissingValue Skipped { return null; }
  / MissingEquals Skipped { return null; }

// A forgotten semicolon at the end of a line spoils nothing after it.
Semicolon
  = _ ";"
  / MissingSemicolon [^;{}\r\n\x1a]* ";"?

Value
  = text:String { return { kind: 'string', text }; }
  / text:$(&{ return take(NUMBER); } . !Word) { return { kind: 'number', text }; }
  / text:Word { return { kind: 'word', text }; }

// A string may run over line ends, but if no ";" follows such a one, its closing quote was forgotten.
String
  = Unscanned '"' raw:StringText '"' (!{ return /[\r\n]/.test(raw); } / &(_ ";")) { return unescape(raw); }
  / (Unscanned &('"' StringText ("" { unclosedUntil = offset(); })))? '"' raw:$[^;\r\n]* {
      report(here(), 'this string is never closed');
      return raw;
    }

StringText
  = $(&{ return take(PLAIN_TEXT); } . / "\\" .)*

// Keeps each escaped quote in an unclosed string from scanning it again.
Unscanned
  = &{ return offset() >= unclosedUntil; }

Name
  = text:Word { return { text, position: here() }; }

Word
  = $(&{ return take(NAME); } .)

// After an error: passes over the rest of the statement.
Skipped
  = (String / [^;{}\x1a])* (";" / Body)?

Stray
  = ";"
  / Body
  / (String / [^;{}\x1a]) Skipped

MissingFile = "" { return expected('a file name in quotes'); }
MissingName = "" { return expected('the name of a tile after ":"'); }
MissingColon = "" { return expected('":" and the tile that this definition is based on'); }
MissingOpen = "" { return expected('an opening brace'); }
MissingValue = "" { return expected('a value'); }
MissingEquals = "" { return expected('"=" or ";" (a tile with a body starts with ":")'); }
MissingSemicolon = "" { return expected('";"'); }

_
  = &{ return reachesToken(); }
  / (&{ return take(BLANKS_OR_COMMENT); } . / BlockComment)*

BlockComment
  = "/*" ([^*]+ / "*" !"/")* closed:"*/"? { if (!closed) report(here(), 'this comment is never closed'); }
