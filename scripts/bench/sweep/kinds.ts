/** A routine that no job names is timed as the first kind that its family matches: here `families` is a pattern. */
import type { Description } from '../../../lib/description/types';
import { cubic, GB, type Job, linear, SB, shape, square } from './job';
import { familyOf } from './routines';
import * as setups from './setups';

const { after, all, band, definite, factored, full, listed, packed, reflectors, solved, strong, upper } = setups;

const AASEN = 'ltb=200*n';
const TALL = 'm=4*n nb=min(n,32) ldt=nb';
const BLOCKS = 'nb=min(n,32) mb=nb';
const CS = 'jobu1=Y jobu2=Y jobv1t=Y jobv2t=Y signs=D p=n>>1 q=p';
const GSVD = 'jobu=U jobv=V jobq=Q tola=1e-13 tolb=1e-13';
const TWO_STAGES = 'lhous2=100*n lhous=100*n';
const PAIR = 'ka=band kb=ka ldab=ka+1 ldbb=kb+1';
const SCALES = 'rowcnd=0.01 colcnd=0.01 scond=0.01';

// prettier-ignore
const KINDS: Job[] = [
  linear('(sdsdot|sum1|max1|rscl)', 4e6),
  linear('laed4', 2e5, 'i=n>>1', setups.secular),
  linear('(lagtf|lagtm)', 5e5, 'alpha=1 beta=1'),
  linear('lagts', 5e5, 'job=1', after('lagtf', { lambda: 0.6, tol: 0 })),
  linear('lamrg', 1e6, 'n1=n>>1 n2=n1', listed('a', (i, n) => (2 * i) % (n - 1))),
  linear('laic1', 4e6, 'j=n'),
  linear('disna', 1e6, 'job=E', listed('d', (i) => i)),
  shape('(lag2|lagv2)', 'n=2 safmin=1e-300', upper('b')),
  shape('tgex2', 'n=8|300 j1=1 n1=2 n2=1', setups.pencil),
  square('(lag2[sdcz]|[sc]lag2[dz])', 2000),
  linear('lantb', 5e5, 'k=band ldab=k+1'),
  square('(lan..|laq[sh].(?<!b)|poequb|ppequ)', 2200, SCALES, strong),
  linear('(laq[sh]b|pbequ)', 3e5, `${SB} ${SCALES}`, strong),
  linear('(laqgb|gbequb?)', 2e5, `${GB} ${SCALES}`),
  linear('gbtf2', 60_000, GB),
  linear('gbrfs', 20_000, `${GB} ldafb=ldab`, solved),
  square('gbsvx', 2000, `${GB} ldafb=ldab`),
  linear('pb(tf2|stf)', 1e5, SB, strong),
  linear('pbrfs', 20_000, `${SB} ldafb=ldab`, all(strong, solved)),
  square('(pbsvx|tbrfs|tbcon|latbs)', 10_000, `${SB} ldafb=ldab`, strong),
  linear('[gp]trfs', 50_000, '', all(definite, solved)),
  square('t[pr](rfs|con)', 1000, '', strong),
  square('latps', 2200, '', strong),
  square('..rfs', 700, '', all(strong, solved)),
  square('..con.*', 1000, 'way=C', factored),
  square('..trs.*', 1000, AASEN, factored),
  cubic('[sh].tri.*', 300, 'nb=min(n,32)', factored),
  linear('..swapr', 2000, 'i1=2 i2=n-1'),
  cubic('tftri', 400, '', setups.rfp),
  cubic('(t[pr]t[ri][i2]|potr?f2|ppsvx|[sc]posv)', 400, '', strong),
  cubic('(..t[rf][f2].*|.*sv|..sv[_x].*)', 380, AASEN),
  square('larf(1.|y)', 1600),
  cubic('tprfb', 300, 'k=min(n>>1,32) l=0 ldt=k'),
  cubic('(or|un)[gm]2l', 240, '', reflectors('geqlf')),
  cubic('(or|un)[gm]l2', 240, '', reflectors('gelqf')),
  cubic('ge(qr|lq)', 260, 'tsize=200*n'),
  cubic('gemqr', 220, 'tsize=200*n', reflectors('geqr')),
  cubic('gemlq', 220, 'tsize=200*n', reflectors('gelq')),
  cubic('gemlqt', 220, BLOCKS, after('gelqt', {}, { a: 'v' })),
  cubic('tpmlqt', 180, `l=0 ${BLOCKS}`, (c) => c.run('tplqt', { a: c.copyOf('a'), b: c.array('v') })),
  cubic('(tp..t2?|gelqt)', 220, `l=0 ${BLOCKS}`),
  cubic('(latsqr|getsqrhrt)', 130, `${TALL} mb=2*n mb1=mb nb1=nb nb2=nb`),
  cubic('(or|un)gtsqr.*', 130, `${TALL} mb=2*n`, after('latsqr')),
  cubic('(or|un)hr_col', 150, TALL, setups.orthonormal),
  cubic('laswlq', 520, 'm=n>>2 mb=min(m,32) nb=2*m lda=m ldt=mb'),
  cubic('ge(lst|tsls|lsx)', 170, 'm=2*n rcond=1e-12'),
  cubic('tzrqf', 420, 'm=n>>1'),
  cubic('lahqr', 120, 'ihiz=n', setups.hessenberg),
  cubic('gegv', 100, 'jobvr=V'),
  cubic('gesvdq', 120, 'joba=H jobu=S jobv=V'),
  cubic('gesvdx', 120, 'jobu=V jobvt=V'),
  // An interval leaves a spare column, which the reference writes.
  square('bdsvdx', 200, 'jobz=V range=V vl=0.8 vu=9 ldz=2*n'),
  square('lasq2', 800, '', listed('z', (_, __, old) => 1.5 + old)),
  square('gbbrd', 800, 'kl=band ku=band ldab=kl+ku+1 ncc=0'),
  cubic('(ggsvd|ggsvp3?)', 90, GSVD),
  cubic('tgsja', 70, `${GSVD} k=0 l=n`, all(upper('a'), full('b'), upper('b'))),
  cubic('(or|un)(bdb|csd2by1)', 180, CS, setups.orthogonalBlocks),
  cubic('bbcsd', 180, CS, all(...['theta', 'phi'].map((name) => listed(name, (_, __, old) => 0.8 + old / 2)))),
  square('.bev.?_2stage', 650, SB),
  square('.*_[sh]b2st', 900, `${SB} ${TWO_STAGES}`),
  cubic('.*_(sy2sb|he2hb)', 280, SB),
  cubic('.bgv.?', 160, `jobz=V ${PAIR}`, band('bb')),
  square('.bgst', 900, PAIR, all(band('bb'), (c) => c.run('pbstf', { kd: c.size('kb'), ab: c.array('bb') }))),
  cubic('.pg(v.?|st)', 150, 'jobz=V', packed('bp')),
  cubic('..gv_2stage', 200, '', full('b')),
  cubic('.*_2stage', 250, TWO_STAGES),
  cubic('.p[gm]tr', 240, '', after('sptrd hptrd')),
  square('(stevx|stegr)', 300, 'jobz=V'),
  cubic('.pev.', 150, 'jobz=V'),
];

/** Without a kind, a routine on matrices is taken to be cubic, one on vectors linear, and any other has one size. */
export function jobFor(routine: Description): Job {
  const family = familyOf(routine);
  const kind = KINDS.find(({ families }) => new RegExp(`^(${families})$`).test(family));
  if (kind) return kind;
  if (routine.arguments.some(({ name, leading }) => leading || name === 'ap')) return cubic(family, 260);
  return routine.arguments.some(({ form }) => form === 'array') ? linear(family, 1e6) : shape(family);
}
