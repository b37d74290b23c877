import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{c as E}from"./chunk-QDEAMIVC.js";import{a as T}from"./chunk-H4RAMRIF.js";import{g as x,h as $,i as w}from"./chunk-ZZEKQNF7.js";import{a as R}from"./chunk-4S6L5ETK.js";function C({applies:e},n){let t=w(n).some(i=>$(i)?.by.kind==="person");return e==="yes"||n.heldBy!==void 0||t}function ne(e,n){let{name:t}=e,{commit:i,content:s}=E(n);if(e.kind==="broken"){let h=n.passes.
find(k=>k.machine===t&&k.content===s)?.login;return{kind:"broken",name:t,commit:i,gate:h?"success":"failure",messages:e.messages,passedBy:h}}let{machine:o}=e,r=n.dockets.find(h=>h.machine===t),a=r&&x(
r.session),c=a&&o.states.get(a.state),g={kind:"idle",name:t,commit:i,gate:"pending",why:"undetermined"};if(!r||!a||!c||a.content!==s)return g;let{session:d,assessment:f}=r;if(!C(f,d))return f.applies===
"no"?{kind:"idle",name:t,commit:i,gate:"success",why:"skipped"}:g;let l=w(d).at(-2),u=l&&!I(o,l)?$(l):void 0,y=c.gate==="success"&&!u&&(f.guards.length>0||d.heldBy!==void 0),S=a.waiting?.kind==="speci\
alists"&&a.waiting.mayBeSpotCheck;return{kind:"underway",name:t,commit:i,gate:y?"pending":c.gate,machine:o,session:d,assessment:f,state:c,round:a,decision:u,halt:n.status!=="open"?n.status:r.pausedBy?
"paused":void 0,blind:n.status!=="merged"&&(d.spotChecks.includes(c.name)||S)}}function I(e,n){return n!==void 0&&e.states.get(n.state)?.advisory===!0}function te({session:e,round:n,blind:t}){return w(
e).filter(i=>(i.id!==n.id||!t)&&i.answers.length>0)}var M=["success","pending","failure"];function se(e){return e.toSorted((n,t)=>M.indexOf(t.gate)-M.indexOf(n.gate))[0]}var L=.5,j=50;function D(e){return"findings"in e?e.findings:[]}function re(e,n){if(!("findings"in e))return e;let t=O(n,e.findings.flatMap(({path:s=""})=>[s,F(s)])),i=e.findings.map(s=>{let{path:o="",
line:r=0}=s,a=[o,F(o)].find(c=>t.has(c))??s.path;return{...s,path:a,anchor:t.get(a??"")?.get(r)}});return{...e,findings:i}}function v(e,n){let t=D(e).flatMap(({path:o,anchor:r})=>o&&r?o:[]);if(!("find\
ings"in e)||t.length===0)return e;let i=new Map;for(let o of O(n,t).values())for(let[r,a]of o)i.set(a,r);let s=e.findings.map(o=>{let r=i.get(o.anchor);return r===void 0?{...o,anchor:void 0}:{...o,line:r}});
return{...e,findings:s}}function ae(e,n){let[t,...i]=e.rounds.map(s=>({...s,answers:s.answers.map(o=>({...o,reply:v(o.reply,n)}))}));return t?{...e,rounds:[t,...i]}:e}function ce(e){let n=e.flatMap(({
specialist:s,reply:o})=>D(o).map(r=>({...r,specialists:[s]}))).sort((s,o)=>+(o.severity==="blocking")-+(s.severity==="blocking")),t=new Map,i=new Map;return n.filter(s=>{let o=JSON.stringify([s.path,s.
line]),r=i.get(o)??[],a=new Set(s.message.toLowerCase().match(/[\p{L}\p{N}_]+/gu)),c=d=>d.finding.specialists[0]!==s.specialists[0]&&_(d.words,a),g=t.get(o+s.message)??r.find(c)?.finding;return g?(g.specialists=
[...new Set([...g.specialists,...s.specialists])],g.suggestion??=s.suggestion,!1):(t.set(o+s.message,s),r.length<j&&i.set(o,[...r,{finding:s,words:a}]),!0)})}function _(e,n){let t=[...e].filter(i=>n.has(
i)).length;return t/(e.size+n.size-t)>L}function O({files:e},n){let t=new Set(n);return new Map(e.filter(({path:i})=>t.has(i)).map(i=>[i.path,T(i)]))}function F(e){return e.replace(/^(\.|[ab])?\//,"")}var B=16e3,U=8e3,N=60,P=40,G=2e3,J=/(?<=^|\n) {0,3}<!--[\s\S]*?(?:-->\r?\n?|$)/g,H={lock:"lock file",generated:"generated",noPatch:"binary, huge, or with only its name or mode changed",tooLarge:"past \
the reading limit"},z="Each row is the line's number in the new file, + if added, and its text. A removed line has - and no number. \u22EE stands for lines that are left out. Unmarked rows are unchanged: r\
eport a problem there only if this change causes it.",K="You are asked about each part separately. Judge this one, and do not abstain or object over a definition or test that may be in another.",Y={yes:"\
passed",no:"did not pass",pending:"has not ended"};function ue(e){let{subject:n,reading:t,checks:i,earlier:s,corrections:o}=e,r=n.kind==="issue",a=r?n.body:b(n.body.replace(J,""),U),c=V(`Title: ${n.title}\


${a.trim()||"(no description)"}`,n.author.login),g=[...t.unread.map(({path:u,why:y})=>`${JSON.stringify(u)} (${H[y]})`),...t.skipped.map(u=>`${JSON.stringify(u)} (the maintainers do not ask you to rea\
d it)`)],d=t.unlisted?`
The change has further files, too many to list.`:"",f=t.read.map(({path:u})=>JSON.stringify(u)),l=t.parts.length>1;return t.parts.map((u,y)=>[p("The repository's guidelines, from its maintainers",q(e.
guidelines)),p(r?"The issue":"The author's description",m(c)),p("Checks",i.map(({name:S,passed:h})=>`- ${S}: ${Y[h]}`).join(`
`)),p("Earlier stages of this review (build on them; do not repeat them)",m(Q(s))),p("Changed files that are not shown",m(A(g))+d),p("Files in the whole change",l?m(A(f)):""),p(l?`The change, part ${y+
1} of ${t.parts.length}`:"The change",r?"":W(u,l)),p("Recent cases where a maintainer decided against your vote",m(X(o)))].filter(Boolean).join(`

`))}function p(e,n){return n&&`# ${e}
${n}`}function m(e){let n=`data-${R(e).slice(0,20)}`;return e&&`<${n}>
${e.replace(/\n$/,"")}
</${n}>`}function V(e,n){let t=n.replace(/\[bot\]$/,"").replace(/[^\w-]/g,""),i=e.replace(/^([a-z-]+-by|author):.*$/gim,""),s=new RegExp(`(@|https://github\\.com/)${t}(?![\\w/-])`,"gi");return t?i.replace(
s,"the author"):i}function W(e,n){return e?[n&&K,z,m(e.slice(1))].filter(Boolean).join(`
`):"None of the changed files is shown, so you cannot tell what the change does."}function q(e){let n=new Map(e.map(({path:i,bytes:s})=>[new TextDecoder().decode(s).trim(),i])),t=B;return[...n].sort(([
i],[s])=>i.length-s.length).map(([i,s],o)=>{let r=b(i,Math.floor(t/(n.size-o)));return t-=r.length,`## ${s}
${r}`}).join(`

`)}function Q(e){return e.map(({state:t,transition:i,reasons:s,findings:o})=>[`Stage ${JSON.stringify(t)}${i===void 0?"":`, which ended in ${i}`}:`,...s.map(r=>`  ${b(r,G).replaceAll(`
`,`
  `)}`),...o.slice(0,P).map(({severity:r,path:a,line:c,message:g})=>{let d=a===void 0?"":` ${a}${c===void 0?"":`:${c}`}`;return`  - [${r}]${d} ${b(g,400)}`})].join(`
`)).join(`
`)}function X(e){return e.map(({title:n,proposed:t,chosen:i,reason:s})=>`- ${JSON.stringify(n)}: you said ${t}, they chose ${i}: ${s}`).join(`
`)}function A(e){let n=e.length-N;return[...e.slice(0,N),...n>0?[`and ${n} more`]:[]].join(`
`)}function b(e,n){return e.length>n?`${e.slice(0,n)}
(cut here)`:e}export{C as a,ne as b,I as c,te as d,se as e,H as f,ue as g,D as h,re as i,v as j,ae as k,ce as l};
