import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as s}from"./chunk-VVYQKMK3.js";var o=class extends s{position;constructor(e,t){super(e),this.position=t}};function c(n){let e=n.split(/\r\n?|\n/);return{line:e.length,column:(e.at(-1)?.length??0)+1}}function l(n){let e=u(n);try{return new TextDecoder(
e,{fatal:!0}).decode(n).replace(/\r\n?/g,`
`)}catch{let t=new TextDecoder(e).decode(n).split("\uFFFD",1)[0]??"",i=c(t),r=`Line ${i.line} is not valid ${e.toUpperCase()}. Save the file as UTF-8.`;throw new o(r,i)}}function u([n,e,t,i]){if(n===0&&
e===0||t===0&&i===0)throw new o("The file is UTF-32 or binary. Save it as UTF-8.",c(""));return n===255&&e===254||e===0?"utf-16le":n===254&&e===255||n===0?"utf-16be":"utf-8"}export{o as a,c as b,l as c};
