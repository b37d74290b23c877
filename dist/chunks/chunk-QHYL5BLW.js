import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
var u="\u200B",o=/[\u0000-\u0008\u000B-\u001F\u007F-\u009F\u202A-\u202E\u2066-\u2069]/g;function c(e){return e.replace(o," ").replace(/\s+/g," ").trim().replace(/^::|##\[/g,n=>`${n[0]}${u}${n.slice(1)}`)}
function f(e){return c(e).split(/`([^`]+)`/).map((t,i)=>i%2?s(t):l(t)||u).join("").replace(/^[\u200B-\u200D\u2060 ]+|\u200B$/g,"").replace(/^(?=[-+=/:#])|(?<=^\d+)(?=[.)])/,"\\")}function s(e){return`\
\`${g(c(e)).replaceAll("`","'")||" "}\``}function $(e,n=""){let r=(e.match(/`+/g)??[]).reduce((i,p)=>Math.max(i,p.length),2),t="`".repeat(r+1);return`${t}${n}
${e.replace(/\r\n?/g,`
`).replace(/\n$/,"")}
${t}`}function d(e,n){let r=0,t=e.filter(i=>(r+=Buffer.byteLength(i)+1,r<=n));return t.length<e.length?[...t,`- and ${e.length-t.length} more`]:e}function h(...e){return e.filter(Boolean).join(`

`)}function g(e){return e.replace(/@(?=\w)|<(?=!--)|!(?=\[)/g,`$&${u}`)}function l(e){return g(e).replace(/[\\`*[\]~|$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu,"\\$&").replace(/[&<>]/g,n=>`&${{"&":"am\
p","<":"lt"}[n]??"gt"};`).replace(/#(?=\d)|:(?=\/\/)|\bwww(?=\.)|\bGH-(?=\d)/gi,`$&${u}`)}export{c as a,f as b,s as c,$ as d,d as e,h as f};
