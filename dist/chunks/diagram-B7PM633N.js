import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import"./chunk-NFCA2BTH.js";function o(i){let e=[...i.states.values()],a=new Map(e.map(({name:t},n)=>[t,`s${n}`]));return["stateDiagram-v2",...[...e.map(({name:t})=>`state "${p(t)}" as ${a.get(t)}`),`[*] --> ${a.get(i.initial)}`,
...e.flatMap(({name:t,transitions:n,final:r})=>[...n.map(s=>`${a.get(t)} --> ${a.get(s.target)}: ${p(s.name)}`),...r?[`${a.get(t)} --> [*]`]:[]])].map(t=>`  ${t}`)].join(`
`)}function p(i){return i.replace(/[^\p{L}\p{N} _.-]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=direction|^) | $/giu,e=>`#${e.codePointAt(0)};`)}export{o as diagram};
