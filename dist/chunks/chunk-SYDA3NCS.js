import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as E}from"./chunk-W3H7JHIB.js";import{c as y}from"./chunk-2SJJLBWI.js";import{b as d}from"./chunk-VVYQKMK3.js";import{d as A}from"./chunk-NFCA2BTH.js";var i=A(E(),1);var v=1e5;function _(e,t){let r=n=>({kind:"broken",problem:{severity:"error",file:e,line:1,column:1,message:n}});if(t.length>v)return r(`The file is over ${v/1e3} KB. Shorten it.`);try{let n=I(e,y(t));
return n.kind==="broken"||n.instructions?n:r("The file holds no instructions. Write them below the front matter.")}catch(n){if(n instanceof d||n instanceof ReferenceError)return r(n.message);throw n}}
function I(e,t){let r=t.split(`
`),n=o=>o.trimEnd()==="---",s=r.findIndex(o=>o.trim());if(!n(r[s]??""))return{kind:"valid",file:e,instructions:t.trim(),markdown:t};let c=r.findIndex((o,l)=>l>s&&n(o));if(c<0)throw new d('The front ma\
tter never ends. Close it with a line of "---".');let a=r.slice(0,c).join(`
`),[f]=(0,i.parseDocument)(a,{prettyErrors:!1}).errors,p=f?a.replaceAll("\xA0"," ").replace(/^(description: +)([^\s"'|>].*)$/m,M):a,m=(0,i.parseDocument)(p,{prettyErrors:!1}),k=(o,{pos:l,message:u})=>S(
e,o,l[0],`The front matter is not valid YAML: ${u}.`),[b]=m.errors;if(b)return{kind:"broken",problem:k(p,b)};let h=m.toJS();if(h!==null&&!(0,i.isMap)(m.contents))throw new d('The front matter must be \
lines of "key: value".');let g={...h},w=`
`.repeat(c+1)+r.slice(c+1).join(`
`),T=typeof g.description=="string"?g.description:"",P=({path:o,message:l})=>{let u=m.getIn(o,!0);return S(e,p,(0,i.isNode)(u)&&u.range?.[0]||0,l)};return{kind:"valid",file:e,instructions:w.trim()||T.
trim(),markdown:w,frontMatter:{fields:g,place:P,tolerated:f&&k(a,f)}}}function M(e,t,r){return t+JSON.stringify(r)}function S(e,t,r,n){let s=t.slice(0,r).split(`
`);return{severity:"error",file:e,line:s.length,column:(s.at(-1)?.length??0)+1,message:n}}export{_ as a};
