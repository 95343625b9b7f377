import { Table } from "./table.js";

/**
 * The least stock of a cut, in millimetres, from appendix 10 of Knyazyev's "Operation dimensions". On a round surface it
 * is per diameter. A column named with a number holds for workpieces up to that length.
 */
export const stockTables = {
  /** Rough turning and boring, by the diameter. */
  rough: new Table(`
  over upTo forging120 forging260 forging500 forging800 bar120 bar260 bar500 bar800
     0   50        1.7          2        2.4        2.8    1.3    1.5      2    2.5
    50  120          2        2.2        2.6        2.9    1.5    1.8    2.2    2.6
   120  260        2.2        2.4        2.7          3    1.8    2.2    2.4    2.8
   260  500        2.5        2.7        2.8        3.1      .      .      .      .
`),
  /** The same of castings, by their largest size. */
  roughCast: new Table(`
  over upTo sand mould
     0   50  2.2   1.4
    50  120  2.6   1.6
   120  260  3.3   1.8
   260  500  4.1     2
`),
  finishTurning: new Table(`
  over upTo soft120 soft260 soft500 soft800 soft1250 hard120 hard260 hard500 hard800 hard1250
     0   50     0.5     0.6     0.8       1        .     0.8       1     1.2     1.4        .
    50  120     0.6     0.7     0.9     1.1      1.3    0.85     1.1     1.2     1.5      1.8
   120  500     0.7     0.8       1     1.2      1.4     0.9     1.1     1.3     1.6      1.9
`),
  outerGrinding: new Table(`
  over upTo soft120 soft260 soft500 soft800 soft1250 hard120 hard260 hard500 hard800 hard1250
     0   18    0.15    0.18    0.25       .        .    0.18    0.22     0.3       .        .
    18   50    0.18    0.22    0.28    0.35        .     0.2    0.28    0.35     0.5        .
    50  120     0.2    0.25     0.3     0.4      0.5    0.25    0.35     0.4    0.55      0.7
   120  500    0.25     0.3    0.35    0.45      0.6     0.3     0.4     0.5    0.65      0.8
`),
  /** Core drilling takes the same as finish boring. */
  finishBoring: new Table(`
  over upTo boring reaming
     0   10      .    0.12
    10   30    0.5    0.16
    30   50    0.6     0.2
    50  120    0.9       .
   120  500    1.2       .
`),
  /** Of rigid workpieces, hardened or not. */
  innerGrinding: new Table(`
  over upTo rigid
     0   30   0.2
    30  120  0.25
   120  260  0.35
   260  500   0.4
`),
  /** By how the hole was made: to IT11 or finer, or coarser. */
  broaching: new Table(`
  over upTo finished rough
     0   30     0.35  0.45
    30   50      0.4  0.55
    50   80      0.5   0.7
`),
  /** Of steel. */
  fineBoring: new Table(`
  over upTo first final
     0   50  0.12  0.05
    50  500  0.15  0.08
`),
  /** Of steel forgings, by their largest size. */
  roughFacing: new Table(`
  over upTo forging
     0   30     0.9
    30  120       1
   120  260     1.2
   260  500     1.5
`),
  /** These two go by the face's own diameter or length. */
  finishFacing: new Table(`
  over upTo  any
     0   30  0.3
    30  120  0.4
   120  260 0.55
   260  500  0.7
`),
  faceGrinding: new Table(`
  over upTo soft hard beforeHardening afterHardening first final
     0   30  0.1 0.15             0.1           0.07   0.1  0.05
    30  120 0.15  0.2            0.15           0.15  0.15  0.07
   120  260  0.2  0.3             0.2           0.25   0.2   0.1
   260  500  0.3 0.45             0.3           0.35   0.3  0.15
`),
};

export const stockLengths = [120, 260, 500, 800, 1250];
