/** A sheet prints on a page of its own, lying. Verdicts are words, so they survive a printer without colour. */
export const styleSheet = `
:root { color-scheme: light; --error: #b3261e; --warning: #8a5a00; --ok: #1b6e35; --note: #1d5a96; --rule: #d0d4d9 }
body { font: 15px/1.45 system-ui, sans-serif; color: #1a1c1e; background: #fff; max-width: 68rem; margin: 0 auto; padding: 1.5rem; overflow-wrap: anywhere }
h1 { font-size: 1.6rem; margin: 0 }
h2 { margin: 2.2rem 0 .8rem; padding-bottom: .2rem; border-bottom: 1px solid var(--rule) }
h3 { margin: 1.4rem 0 .5rem; font-size: 1.05rem }
h2, h3, h3 + p { break-after: avoid }
a { color: var(--note) }
nav { margin-top: 1rem; display: flex; flex-wrap: wrap; gap: .3rem 1.2rem }
.error { --tone: var(--error) } .warning { --tone: var(--warning) } .ok { --tone: var(--ok) } .note { --tone: var(--note) }
header, .finding { border-left: 5px solid var(--tone); padding: .3rem 1rem }
header h1, .finding strong { color: var(--tone) }
header p, .finding p { margin: .25rem 0 }
.finding { margin: 1rem 0; break-inside: avoid }
.badge { color: var(--tone); border: 1px solid; border-radius: .25rem; padding: 0 .4rem; font-size: .85rem; font-weight: 600; white-space: nowrap }
.place, dt, th { color: #50565c }
pre { background: #f4f5f6; padding: .5rem .7rem; margin: .4rem 0; white-space: pre-wrap }
pre, code { font: .87rem/1.4 ui-monospace, monospace }
mark { background: none; color: inherit; font-weight: 700; text-decoration: underline wavy var(--tone) }
figure { margin: .8rem 0; break-inside: avoid }
svg { max-width: 100%; height: auto }
.sheet svg { width: 100%; max-height: 95vh }
.pair { display: flex; flex-wrap: wrap; gap: 0 2rem; align-items: flex-start }
.gallery { display: flex; flex-wrap: wrap; gap: 0 1rem; align-items: flex-start } .gallery figure { max-width: 32rem }
.card { break-inside: avoid }
dl { display: grid; grid-template-columns: auto 1fr; gap: .15rem 1rem } dd { margin: 0 }
.wide { overflow-x: auto }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: .92rem; overflow-wrap: normal; margin: .5rem 0 }
th, td { text-align: left; vertical-align: top; padding: .25rem 1rem .25rem 0; border-bottom: 1px solid var(--rule) }
tr { break-inside: avoid }
@page { margin: 14mm }
@page sheet { size: landscape; margin: 6mm }
@media print {
  body { max-width: none; padding: 0; font-size: 10pt }
  nav, #sheets > h2, .sheet figcaption { display: none }
  .pair { flex-wrap: nowrap } .pair > * { flex: 1 }
  .wide { overflow: visible } table { font-size: 8.5pt }
  .sheet { page: sheet; margin: 0; break-before: page } .sheet svg { display: block; max-height: 195mm }
}`;
