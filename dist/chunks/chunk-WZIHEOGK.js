import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{c as y,d as w,f as A,l as B}from"./chunk-KOH4CQZ7.js";import{c as M,d as R}from"./chunk-DIUN4TVU.js";import{j as W}from"./chunk-H4RAMRIF.js";import{b as c,c as m,e as u,f as v}from"./chunk-QHYL5BLW.js";
import{h as E,i as S}from"./chunk-ZZEKQNF7.js";import{a as l}from"./chunk-WOBT3UHL.js";var Y=["override","status","why","run","pause","resume","metrics","disable","enable","help"];function O(e){return e.slice(0,7)}function F(e,n,t,s=O(n)){let r=Y.some(i=>i===e.toLowerCase()),o=t===void 0?
"":` --machine ${/\s/.test(t)?`"${t}"`:t}`;return`/dial ${r?"override ":""}${e} ${s}${o}`}var D=["no","one","two","three","four","five","six","seven","eight","nine"],I=5;function j(e){if(e.kind==="idle")return{headline:e.why==="skipped"?"This machine does not apply here.":"Waiting for chec\
ks that say whether this machine applies.",reasons:[]};if(e.kind==="broken")return e.passedBy?{headline:`The machine is broken; ${e.passedBy} let this change pass.`,reasons:[]}:{headline:"The machine \
is broken.",reasons:[`Fix it on the default branch. To let the repair through, an admin can reply \`/dial override pass ${O(e.commit)}\`.`]};let{state:n,round:t,halt:s,decision:r}=e,o=r?[J(r,e.commit)]:
[];if(n.final)return{headline:`${x(n.name)}${r?`: ${k(r)}`:", with no decision"}.`,reasons:r?.reason?[r.by.kind==="person"?`Their reason: ${r.reason}`:r.reason]:[]};if(s==="draft")return{headline:"Wai\
ting until the draft is ready for review.",reasons:o};if(s==="paused")return{headline:"Paused.",reasons:[...o,"`/dial resume` asks the specialists again."]};if(s)return{headline:`${x(s)} with no decis\
ion in ${n.name}.`,reasons:o};let i=t.waiting??{kind:e.session.heldBy===void 0?"noPanel":"held"},a=i.kind==="specialists"?`Waiting for ${h(i.specialists)}.`:i.kind==="checks"?"Waiting for checks.":"Wa\
iting for a maintainer.",f=i.kind==="spotCheck"||i.kind==="specialists"?[]:["The votes are hidden for a spot check."],g=e.blind?f:n.advisory?[]:z(t);return{headline:a,reasons:[...o,...K(e),...g,...Q(i,
e)]}}function G({choice:e,agreed:n,total:t,needed:s,tripped:r}){let o=t===0?"These votes have no record yet":`Maintainers agreed with these votes ${n} ${n===1?"time":"times"} out of ${t}`,i=r?"Trust i\
n these votes was dropped after a run of disagreements. ":"";if(s===0)return`${o}, which is now enough for DIAL to choose ${e} itself; \`/dial run\` applies that here.`;let a=`${s}${t>0?" more":""} ${s===
1?"agreement":"agreements"} in a row`;return`${i}${o}; after ${a}, DIAL will choose ${e} itself.`}function L({reply:e,vote:n},t){if(e.kind==="failure")return"failed";if(e.kind==="unavailable")return"g\
ave no vote";if(e.kind==="abstention")return"abstains";if(t)return n===null?"reports, but is unsure":"reports";let s=e.confidence===void 0?"":` (${Math.round(e.confidence*100)}% sure)`;return n!==null?
`proposes ${e.transition}${s}`:`leans to ${e.transition}${s}, ${s?"too unsure to count":"but gave no confidence, which minConfidence needs"}`}function k({by:e,transition:n}){return e.kind==="person"?`${e.
login} chose ${n}`:`DIAL chose ${n} ${e.strategy==="earnedTrust"?"on earned trust":`by ${e.strategy}`}`}function x(e){return e.replace(/[_-]+/g," ").replace(/^./,n=>n.toUpperCase())}function J(e,n){return`${k(
e)} for ${O(n)}, which led to ${e.target}.`}function K({session:e,round:n,decision:t}){let s=e.rounds.filter(({content:r})=>r!==n.content).flatMap(({decisions:r})=>r).findLast(({by:r})=>r.kind==="pers\
on");return s&&!t&&e.heldBy===void 0?[`The change is not the same as when ${k(s)}.`]:[]}function z({answers:e}){let n=[...new Set(e.flatMap(({vote:i})=>i??[]))],t=i=>e.filter(({vote:a})=>a===i).map(({
specialist:a})=>a),[s]=n;if(s===void 0)return[];if(e.length>1&&t(s).length===e.length)return[`${e.length===2?"Both":`All ${D[e.length]??e.length}`} specialists propose ${s}.`];let r=i=>`${D[i]??i} ${i===
1?"proposes":"propose"}`,o=n.map(i=>`${r(t(i).length)} ${i}`);return[e.length===1?`The specialist proposes ${s}.`:`Of ${D[e.length]??e.length} specialists, ${h(o)}.`]}function Q(e,{assessment:n,session:t,
machine:s,round:r,state:o}){switch(e.kind){case"specialists":return[...e.mayBeSpotCheck?["Votes are shown once all are in."]:[],"A maintainer need not wait."];case"checks":{let i=W([M(o,e.choice)?.requires??
{}]).map(a=>`\`${a}\``);return[`DIAL will choose ${e.choice} when the checks that it requires pass (${h(i)}). A maintainer need not wait.`]}case"requirement":{let{requires:i}=o.transitions.find(({name:a})=>a===
e.choice)??{};return[`DIAL may not choose ${e.choice}, because it requires \`${JSON.stringify(i??{})}\`.`]}case"unearned":return[G(e.standing)];case"noConsensus":return[`The arbiter found no consensus\
: ${e.reasoning}`];case"guarded":return n.guards.map(X);case"held":return[`Only people decide here now, because ${t.heldBy??"a maintainer"} rejected or overturned earlier.`];case"iterations":return[`D\
IAL has decided ${s.maxIterations} times in ${o.name}, which is the limit (maxIterations).`];case"spotCheck":return["This is a spot check, which keeps DIAL's record honest: the votes are hidden until \
you decide."];case"missingVotes":{let i=r.answers.filter(({vote:a})=>a===void 0).map(({specialist:a})=>a);return o.advisory?[`The review stopped in ${o.name}, with no report from ${h(i)}. \`/dial run\` \
resumes it there.`]:[`DIAL does not decide without a vote from ${h(i)}.`]}case"objection":return["An earlier stage found something blocking or was unsure, so only a person can pass this."];case"noPane\
l":return[`No specialist votes in ${o.name}.`];case"noVotes":return["Every specialist abstained."];case"tie":return["A tie goes to a person."]}}function X(e){switch(e.kind){case"protected":return`A pe\
rson decides on changes to the review's own set-up: ${U(e.paths.map(n=>`\`${n}\``))}.`;case"humanOnly":return`The machine keeps this for a person: \`${e.condition}\`.`;case"incomplete":return`Only ${e.
listed} of the ${e.total} changed files could be listed, so a person decides.`;case"empty":return"No file is changed, so a person decides.";case"unread":{let n=e.files.map(({path:t,why:s})=>`\`${t}\` (${A[s]}\
)`);return`A person decides, because ${e.count===1?"a file was":`${e.count} files were`} not read: ${U(n,e.count)}.`}}}function U(e,n=e.length){return h(n>I?[...e.slice(0,I),`${n-I} more`]:e)}function h(e,n="\
and"){return e.length>1?`${e.slice(0,-1).join(", ")} ${n} ${e.at(-1)}`:e.join("")}var C=6e4,Z=12;function Ae(e,n){let t=e.some(({kind:i})=>i!=="idle")?e.filter(({kind:i})=>i!=="idle"):e,s=e.filter(({kind:i})=>i==="underway").length>1,r=t.map(i=>te(i,s,C/t.length)),o=n.map(i=>`> [!W\
ARNING]
> ${c(l(i,500))}`);return l(v(...r,...o)||"No machine reviews this any more.",C+5e3)}function N(e,n){let{headline:t,reasons:s}=j(e);return v(`### DIAL / ${c(e.name)}`,[`**${c(t)}**`,...s.map(r=>c(l(r,
1200)))].join(" "),e.kind==="underway"&&ne(e,n),e.kind==="broken"&&e.messages.map(r=>`- ${m(l(r,400))}`).join(`
`))}function ee({state:e,session:n,machine:t,decision:s}){if(!e.final){let o=R(t,e).filter(({advisory:i,final:a})=>!i&&!a);return[...new Set([e,...o])].flatMap(({transitions:i})=>i)}let r=t.states.get(
S(n).at(-2)?.state??e.name);return(r?.advisory?[]:r?.transitions??[]).filter(({name:o})=>o!==s?.transition)}function ne(e,n){let t=ee(e).slice(0,Z);if(t.length===0||e.halt==="closed")return;let s=t.map(
({name:o})=>m(F(o,e.commit,n?e.name:void 0))),r=t.some(({onReview:o})=>o)&&e.halt!=="merged"?", or leave a review":"";return`${e.state.final?"To overturn this, reply":"Reply"} ${h(s,"or")}${r}.`}function te(e,n,t){
if(e.kind!=="underway")return N(e,n);let s=w(e),r=B(s.flatMap(({answers:d})=>d)),o=d=>r.filter($=>$.severity===d).map(ae),[i,a]=[o("blocking"),o("suggested")],p=e.assessment.guards.flatMap(d=>d.kind===
"unread"&&d.count>5?d:[]),[f,g,b]=[u(i,t*.3),u(a,t*.2),u(re(e),t*.25)],_=s.some(d=>y(e.machine,d))?[se(e,t*.08),ie(e),f.length>0&&`**Blocking recommendations (${i.length})**
${f.join(`
`)}`,g.length>0&&`**Suggested recommendations (${a.length})**
${g.join(`
`)}`,T("Stage by stage",b,e.state.advisory)]:[f.length>0&&`**Blocking**
${f.join(`
`)}`,T(`${a.length} ${a.length===1?"suggestion":"suggestions"}`,g,a.length<=3),T("Votes",b,!e.state.final)];return v(N(e,n),..._,...p.map(({count:d,files:$})=>{let q=$.map(({path:P,why:V})=>`- ${m(P)}\
: ${A[V]}`),H=d>$.length?[`- and ${d-$.length} more`]:[];return T(`${d} files not read`,u([...q,...H],t*.1),!1)}))}function se(e,n){let t=w(e).at(-1),r=(y(e.machine,t)?[]:t?.answers??[]).flatMap(({reply:o})=>"\
findings"in o&&o.reasoning?`> ${c(l(o.reasoning,1500))}`:[]);return u(r,n).join(`
>
`)}function ie(e){let t=w(e).filter(({id:s})=>s!==e.round.id).filter(s=>y(e.machine,s)).flatMap(({answers:s})=>s.filter(({reply:r})=>!("findings"in r)));return t.length>0&&c(`There is no report from ${h(
t.map(({specialist:s})=>s))}.`)}function re(e){let n=w(e);return n.flatMap(t=>{let s=y(e.machine,t),r=t.answers.map(p=>oe(p,s));if(n.length===1)return r;let o=E(t),i=o&&(!s||o.by.kind==="person");return[
`- **${c(x(t.state))}**${i?`: ${c(k(o))}`:""}`,...r.map(p=>`  ${p}`)]})}function oe(e,n){let{specialist:t,reply:s}=e,r=s.reasoning&&`: ${l(s.reasoning,n?800:400)}`;return`- **${c(t)}** ${c(`${L(e,n)}${r}`)}`}
function ae({path:e,line:n,message:t,specialists:s=[]}){let r=e===void 0?"":`${m(l(`${e}${n===void 0?"":`:${n}`}`,200))} `,o=s.length>0?` <sub>${c(s.join(", "))}</sub>`:"";return`- ${r}${c(l(t,600))}${o}`}
function T(e,n,t){return n.length>0&&`<details${t?" open":""}><summary>${e}</summary>

${n.join(`
`)}

</details>`}export{Y as a,O as b,F as c,j as d,L as e,x as f,h as g,C as h,Ae as i,N as j,ee as k,re as l,ae as m};
