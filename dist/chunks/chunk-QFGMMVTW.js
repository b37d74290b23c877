import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as I}from"./chunk-MQ3D6QZA.js";import{c as E,d as L,j as A}from"./chunk-F7ARPW4P.js";import{a as b,b as c,c as R,d as T}from"./chunk-5VKOYMQP.js";import{a as k}from"./chunk-QCQREXMI.js";
import{a as $,e as P}from"./chunk-LLP5346H.js";import{d as S}from"./chunk-F5OGKRFO.js";import{a as F}from"./chunk-NNJQ3RFD.js";import{a as y}from"./chunk-QHYL5BLW.js";import{b as a,
e as x}from"./chunk-VVYQKMK3.js";import{randomUUID as J}from"node:crypto";import{readdirSync as W,statSync as Y}from"node:fs";import{join as K,relative as Q,sep as V}from"node:path";var U={A:"added",D:"removed",R:"renamed"};async function O(e,n){let i=["diff-tree","-r","--find-renames","--no-ext-diff","--no-textconv"],[t,r]=await Promise.all([b([...i,"--raw","-z","--no-abbrev",e,
n]),b([...i,"--patch","--unified=3",e,n])]);if(!t||!r)throw new a(`git could not compare ${e} with ${n}. Check the repo with git fsck.`);let o=t.toString().split("\0").values(),s=r.toString().split(/^(?=diff --git )(?<![^\n])/m).
values(),f=[];for(let d of o){let[,,l="",g="",[m=""]=""]=d.split(" ");if(!m)continue;let u=m==="R"?o.next().value:void 0,h=o.next().value??"",p=Array.from({length:m==="T"?2:1},()=>s.next().value??"").
flatMap(w=>w.includes(`
@@ `)?w.slice(w.indexOf(`
@@ `)+1,-1):[]).join(`
`),D=w=>p.split(`
`).filter(H=>H.startsWith(w)).length;f.push({path:h,previousPath:u,status:U[m]??"modified",blob:m==="D"?l:g,patch:p||void 0,additions:D("+"),deletions:D("-")})}return{files:f,complete:!0}}var B=50;async function C(e,n){let{id:i,head:t,base:r}=n,[o,s=""]=await Promise.all([O(r.commit,t),c("log","--reverse",`--max-count=${B}`,"--format=%B",t,`^${r.commit}`)]),[f="",...d]=s.split(`
`),l=m=>o.files.reduce((u,h)=>u+h[m],0),g=I(e);return{subject:async()=>({id:i,kind:"pull_request",title:f,body:d.join(`
`).trim(),author:{login:"",bot:!1},status:"open",head:t,base:r,size:{files:o.files.length,additions:l("additions"),deletions:l("deletions")},labels:[],comments:[],reviews:[],checks:[],twins:[],updatedAt:"",
readAt:new Date().toISOString()}),diff:async()=>o,configFolder:g.configFolder,async files(m,u){if(u===void 0)return g.files(m);let h=m.map(async v=>{let p=await b(["cat-file","blob",`${u}:${v}`]);return p?
[{path:v,bytes:p}]:[]});return(await Promise.all(h)).flat()},permission:async()=>"admin",membership:async()=>"member",write:async()=>{}}}var G=["origin/HEAD","origin/main","origin/master","main","master"];async function M(e){let[,n=e,i]=/^(.*?)\.{2,3}(.*)$/.exec(e??"")??[],t=await R(i||"HEAD");if(!t)throw new a(i?`"${i}" is not a commi\
t here.`:"There is no commit to review yet. Commit your change first.");let r=await c("rev-parse","--abbrev-ref","--verify","--quiet",i||"HEAD")??"",o=r!==""&&r!=="HEAD",s=n?await _(n,t):await q(t);if(s){
let d=o?r:t.slice(0,7),l=s.branch.replace(/^origin\//,"");return{id:`${l}..${o&&r!==l?r:t}`,label:`${d} against ${s.branch}`,head:t,base:{...s,branch:l}}}let f=await R(`${t}^`)??await z(t);return{id:`\
commit ${t}`,label:"the last commit",head:t,base:{branch:r,commit:f}}}async function _(e,n){let i=await R(e);if(!i)throw new a(`"${e}" is not a branch or commit here. Give a base such as main, or a ra\
nge such as main..topic.`);let t=await c("merge-base",i,n);if(!t)throw new a(`"${e}" shares no history with the change. In a shallow clone, run git fetch --unshallow.`);if(t===n)throw new a(`There is \
nothing to review: "${e}" already holds this commit.`);return{branch:e,commit:t}}async function q(e){for(let n of G){let i=await c("merge-base",n,e);if(!i)continue;let t=await c("rev-parse","--abbrev-\
ref",n)??n;return i===e?void 0:{branch:t,commit:i}}}async function z(e){if((await c("cat-file","commit",e))?.match(/^tree .*\nparent /))throw new a("This shallow clone lacks the commit before the last\
. Run git fetch --deepen 1.");return e.length===40?j.sha1:j.sha256}var j={sha1:"4b825dc642cb6eb9a060e54bf8d69288fbee4904",sha256:"6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321"};function X(e){return F(K(e,"dial"))}function Z(e,n){if(n===void 0)return $;let i=Y(n,{throwIfNoEntry:!1});if(!i||i.isDirectory()&&!W(n).some(P)){let t=i?"holds no machine":"does not exist";throw new a(
`${n} ${t}. Name a machine file, or a folder of them.`)}return Q(e,n).split(V).join("/")}function Ee(e){return N(e,()=>({retry:!0}))}async function Le(e,n,i){let t=await c("config","user.name")||"you",
r=J(),o=await N(e,({head:f})=>{let d={words:["override",n,f.slice(0,40),i],machine:e.machine};return{relayed:[{id:r,author:{login:t,bot:!1},command:d,createdAt:new Date().toISOString()}]}}),s=o.refusals.
get(r);if(s===void 0)return o;throw new a(ee(o,n)??y(s).replaceAll("`/dial ","`dial decide "))}function ee({outcomes:e},n){let i=e.flatMap(r=>r.kind==="underway"?L(r.machine):[]);if(E([n],i))return;let t=e.
flatMap(r=>r.kind==="broken"?r.messages:[]);return t.length>0?t.map(y).join(`
`):i.length===0?"No machine applies to this change, so there is nothing to decide.":y(`${JSON.stringify(n)} is not a transition. ${x(n,[...new Set(i)])}`)}async function N(e,n){let{root:i,gitDir:t}=await T(),
r=await M(e.range),o={forge:await C(i,r),store:X(t),panel:k({model:e.model,env:process.env,guard:e.machines===void 0?await te(r):void 0}),machines:Z(i,e.machines),dryRun:e.dryRun};S(`Reviewing ${r.label}\
\u2026`);let s=await A(o,r.id,n(r)).finally(()=>S(""));if(s?.outcomes.length)return{...s,range:r};throw new a(`No machine in ${o.machines} reviews pull requests. Add one, or name another with --machin\
es.`)}async function te({base:e,head:n}){let i=/^"?\.github(\/dial(\/|$)|$)/im,t=await c("diff-tree","-r","--name-only",e.commit,n);if(!(t!==void 0&&!i.test(t)))return()=>`This change edits the machin\
es, so the URLs and variables that they name are not used. If you trust them, add --machines ${$}.`}export{X as a,Z as b,Ee as c,Le as d};
