import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{b as f,d as m,e as S,f as O,g as x,m as C}from"./chunk-GRCLCOBM.js";import{a as g}from"./chunk-4S6L5ETK.js";var F=/^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/;function b(t){let e=1;return t.split(`
`).flatMap(r=>{let i=F.exec(r);if(i)return e=Number(i[1])+ +(i[2]==="0"),[{mark:"@",line:e,text:r.slice(i[0].length)}];let[n,s]=[r[0],r.slice(1)];return n==="-"?[{mark:n,line:e,text:s}]:n==="+"||n==="\
 "?[{mark:n,line:e++,text:s}]:[]})}function J({path:t,patch:e=""}){let r=b(e).filter(({mark:n})=>n==="+"||n===" "),i=new Map;return new Map(r.map(({line:n,text:s})=>(i.set(s,(i.get(s)??0)+1),[n,g([t,s,
i.get(s)]).slice(0,10)])))}function q({files:t}){return new Map(t.map(({path:e,patch:r=""})=>{let i=b(r).filter(({mark:n})=>n==="+");return[e,new Map(i.map(({line:n,text:s})=>[n,s]))]}))}function W({files:t,
complete:e},r){let i=s=>s.split(`
`).map(o=>o.replace(F,"@@")),n=t.map(({path:s,previousPath:o,status:a,patch:l,blob:c})=>g([s,o,a,l?i(l):c]));return g([n.sort(),e&&t.length>0?"":r])}function k({path:t,previousPath:e}){return e===void 0?
[t]:[t,e]}var d=6e4,P=4,y=25,T="e69de29bb2d1d6434b8b29ae775ad8c2e48c5391",v=f(["**/*.{lock,lockb,lockfile}","**/{package-lock.json,npm-shrinkwrap.json,pnpm-lock.yaml,packages.lock.json}","**/{go.sum,go.work.sum\
,Package.resolved,.terraform.lock.hcl}"]),U=f(["**/{dist,vendor,node_modules,__generated__}/**","**/*.{min.js,min.css,js.map,css.map,pb.go,pb.cc,pb.h,g.dart,generated.*}","**/*_pb2.py"]);function _(t,{
skipPaths:e,readPaths:r,maxParts:i=P}){let n=e?f(e):()=>!1,s=r?f(r):()=>!1,o={read:[],unread:[],skipped:[],unlisted:!t.complete,parts:[""]};for(let a of t.files){if(k(a).every(n)){o.skipped.push(a.path);
continue}let l=j(a,s(a.path)),c=l?void 0:E(o.parts,a,i);c?(o.parts=c,o.read.push(a)):o.unread.push({path:a.path,why:l??"tooLarge"})}return o}function Q({read:t,parts:e},r){if(e.length>1)return e;let i=d-
e.join("").length;return[t.map(s=>{let o=u(s)+w(s).join(""),a=u(s)+w(s,r.get(s.path)?.split(`
`)).join("");return a.length-o.length>i?o:(i-=a.length-o.length,a)}).join("")]}function j({path:t,patch:e,blob:r,status:i},n){return!n&&v(t)?"lock":!n&&U(t)?"generated":e||r===T&&i==="added"?void 0:"n\
oPatch"}function E(t,e,r){let i=(r-t.length+1)*d-(t.at(-1)?.length??0);if((e.patch?.length??0)>i)return;let n=t.slice(0,-1),s=t.at(-1)??"",o=w(e),a=u(e).length+o.join("").length,l=a<=d?a:u(e).length+(o[0]?.
length??0);s.length+l>d&&(n.push(s),s=""),s+=u(e);for(let c of o){if(c.length>d/2)return;s.length+c.length>d&&(n.push(s),s=u(e,", continued")),s+=c}return n.length<r?[...n,s]:void 0}function u({path:t,
previousPath:e,status:r},i=""){let n=e===void 0?"":` from ${JSON.stringify(e)}`;return`
=== ${JSON.stringify(t)} (${r}${n}${i})
`}function w({patch:t=""},e){let r=b(t);return(e?H(r,e):r).flatMap(({mark:i,line:n,text:s},o)=>i==="@"?o===0&&n<=1?[]:[`      \u22EE${s}
`]:[`${(i==="-"?"":String(n)).padStart(5)} ${i} ${s}
`])}function H(t,e){let r=[],i=e.length+ +(e.at(-1)!==""),n=1,s=o=>{for(;n<Math.min(o,i);n++)r.push({mark:" ",line:n,text:e[n-1]??""})};for(let o of t){if(o.mark!=="@"){r.push(o),n=o.line+ +(o.mark!==
"-");continue}r.length>0&&s(Math.min(n+y,o.line)),n<o.line-y&&(n=o.line-y,r.push({mark:"@",line:n,text:""})),s(o.line)}return s(n+y),n<i&&r.push({mark:"@",line:n,text:""}),r}var R=50;function I(t,{files:e}){let{additions:r,deletions:i}=t.size;return{paths:e.flatMap(k),changedFiles:Math.max(e.length,t.size.files),changedLines:r+i,labels:t.labels,author:t.author.login,baseBranch:t.
base.branch,checks:new Map(t.checks.map(({name:n})=>[n,D(t,n)]))}}function D({checks:t},e){let r=t.filter(i=>i.name===e);return r.length===0?"pending":S(r.map(({passed:i})=>i))}function sn(t){return t.
flatMap(x).flatMap(({checks:e=[]})=>e)}function B(t,e){return g(t.flatMap(x).map(({labels:r,baseBranches:i,checks:n})=>[r?.map(s=>e.labels.some(o=>O(o,s))),i&&e.base.branch,n?.map(s=>D(e,s))]))}function on(t,e,r,i){
let{when:n,humanOnly:s=[]}=t.github,o=[n??{},...s,...A(t).map(({requires:a})=>a)];return g([t.version,e,i,B(o,r)])}function an(t,e,r,i){let n=I(r,i),{when:s={},humanOnly:o=[]}=t.github,{unread:a,parts:l}=_(
i,t.github),c=n.paths.filter(p=>e.some(M=>z(M,p))),h=[];c.length>0&&h.push({kind:"protected",paths:c.slice(0,R)}),i.complete?i.files.length===0&&r.kind==="pull_request"&&h.push({kind:"empty"}):h.push(
{kind:"incomplete",listed:i.files.length,total:n.changedFiles});let N=o.filter(p=>m(p,n)!=="no"),L=[...h,...N.map(p=>({kind:"humanOnly",condition:JSON.stringify(p)}))];return a.length>0&&L.push({kind:"\
unread",count:a.length,files:a.slice(0,R)}),{applies:h.length>0?"yes":m(s,n),guards:L,blocked:A(t).map(({state:p,transition:M,requires:$})=>({state:p,transition:M,truth:m($,n)})).filter(({truth:p})=>p!==
"yes"),parts:C(t.definition).some(({specialist:p})=>p.modelId)?l.length:0}}function z(t,e){let[r,i]=[`${t}/`.toLowerCase(),`${e}/`.toLowerCase()];return t===""||i.startsWith(r)||r.startsWith(i)}function A({
states:t}){return[...t.values()].flatMap(({name:e,transitions:r})=>r.flatMap(({name:i,requires:n})=>n?[{state:e,transition:i,requires:n}]:[]))}export{J as a,q as b,W as c,k as d,_ as e,Q as f,I as g,D as h,sn as i,B as j,on as k,an as l};
