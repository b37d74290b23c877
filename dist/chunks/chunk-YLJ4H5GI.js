import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as I}from"./chunk-W3H7JHIB.js";import{c as y}from"./chunk-2SJJLBWI.js";import{b as d}from"./chunk-VVYQKMK3.js";import{d as E}from"./chunk-NFCA2BTH.js";var i=E(I(),1);var v=1e5;function F(t,e){let r=n=>({kind:"broken",problem:{severity:"error",file:t,line:1,column:1,message:n}});if(e.length>v)return r(`The file is over ${v/1e3} KB. Shorten it.`);try{let n=M(t,y(e));
return n.kind==="broken"||n.instructions?n:r("The file holds no instructions. Write them below the front matter.")}catch(n){if(n instanceof d||n instanceof ReferenceError)return r(n.message);throw n}}
function M(t,e){let r=e.split(`
`),n=o=>o.trimEnd()==="---",s=r.findIndex(o=>o.trim());if(!n(r[s]??""))return{kind:"valid",file:t,instructions:e.trim(),markdown:e};let c=r.findIndex((o,l)=>l>s&&n(o));if(c<0)throw new d('The front ma\
tter never ends. Close it with a line of "---".');let a=r.slice(0,c).join(`
`),[f]=(0,i.parseDocument)(a,{prettyErrors:!1}).errors,p=f?a.replace(/^(description: +)([^\s"'|>].*)$/m,R):a,m=(0,i.parseDocument)(p,{prettyErrors:!1}),k=(o,{pos:l,message:u})=>S(t,o,l[0],`The front m\
atter is not valid YAML: ${u}.`),[b]=m.errors;if(b)return{kind:"broken",problem:k(p,b)};let h=m.toJS();if(h!==null&&!(0,i.isMap)(m.contents))throw new d('The front matter must be lines of "key: value"\
.');let g={...h},w=`
`.repeat(c+1)+r.slice(c+1).join(`
`),T=typeof g.description=="string"?g.description:"",P=({path:o,message:l})=>{let u=m.getIn(o,!0);return S(t,p,(0,i.isNode)(u)&&u.range?.[0]||0,l)};return{kind:"valid",file:t,instructions:w.trim()||T.
trim(),markdown:w,frontMatter:{fields:g,place:P,tolerated:f&&k(a,f)}}}function R(t,e,r){return e+JSON.stringify(r)}function S(t,e,r,n){let s=e.slice(0,r).split(`
`);return{severity:"error",file:t,line:s.length,column:(s.at(-1)?.length??0)+1,message:n}}export{v as a,F as b};
