import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
var s=/[\u0000-\u0008\u000B-\u001F\u007F-\u009F\u202A-\u202E\u2066-\u2069]/g;function u(n){return n.replace(s," ").replace(/\s+/g," ").trim().replace(/^::|##\[/g,e=>`${e[0]}\u200B${e.slice(1)}`)}function o(n,e){
return n.length>e?`${n.slice(0,e-1).replace(/[\uD800-\uDBFF]$/,"")}\u2026`:n}function a(n){return u(n).split(/`([^`]+)`/).map((r,i)=>i%2?p(r):l(r)||"\u200B").join("").replace(/^[\u200B-\u200D\u2060 ]+|\u200B$/g,
"").replace(/^(?=[-+=/:#])|(?<=^\d+)(?=[.)])/,"\\")}function p(n){return`\`${c(u(n)).replaceAll("`","'")||" "}\``}function $(n,e=""){let t=(n.match(/`+/g)??[]).reduce((i,g)=>Math.max(i,g.length),2),r="\
`".repeat(t+1);return`${r}${e}
${n.replace(/\r\n?/g,`
`).replace(/\n$/,"")}
${r}`}function f(n,e){let t=0,r=n.filter(i=>(t+=Buffer.byteLength(i)+1,t<=e));return r.length<n.length?[...r,`- and ${n.length-r.length} more`]:n}function d(...n){return n.filter(Boolean).join(`

`)}function c(n){return n.replace(/@(?=\w)|<(?=!--)|!(?=\[)/g,"$&\u200B")}function l(n){return c(n).replace(/[\\`*[\]~|$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu,"\\$&").replace(/[&<>]/g,e=>`&${{"&":"\
amp","<":"lt"}[e]??"gt"};`).replace(/#(?=\d)|:(?=\/\/)|\bwww(?=\.)|\bGH-(?=\d)/gi,"$&\u200B")}export{u as a,o as b,a as c,p as d,$ as e,f,d as g};
