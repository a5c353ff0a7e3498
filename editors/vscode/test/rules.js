const assert = require("node:assert/strict");
const { test } = require("node:test");
const { indentationRules } = require("../language-configuration.json");

function assertMatches(pattern, matching, others) {
  assert.deepEqual([...matching, ...others].filter((line) => new RegExp(pattern).test(line)), matching);
}

test("a line that opens a block or a bracket indents the next", () => {
  assertMatches(
    indentationRules.increaseIndentPattern,
    ["if a = '#' then", "for a do  # why", "else", "mat m : {"],
    ["if a then b; fi", "a; # what to do", "undo", "disp 'then"],
  );
});

test("a line that ends one moves back", () => {
  assertMatches(indentationRules.decreaseIndentPattern, ["  fi", "elif a then", " };"], ["final : 1;"]);
});
