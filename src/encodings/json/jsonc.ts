// Node and Node bundlers get jsonc-parser's UMD build, whose `require` calls no
// bundler can follow. So the build bundles its ES modules into this file's
// output.
export {
  findNodeAtLocation,
  parseTree,
  printParseErrorCode,
  visit,
} from 'jsonc-parser';
