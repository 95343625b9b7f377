import { EmbeddedActionsParser, EOF, type IToken } from "chevrotain";

/** Chevrotain's own way to record a token, which its type declarations leave out. */
interface Recorder {
  consumeInternalRecord(...terminal: unknown[]): IToken;
}

const recorder = EmbeddedActionsParser.prototype as unknown as Recorder;

const dummy: IToken = { image: "", startOffset: 0, tokenTypeIdx: EOF.tokenTypeIdx as number, tokenType: EOF };

/**
 * Chevrotain records the grammar with dummy tokens whose offsets are NaN. From those, V8 learns to keep every span of
 * the tree and the model as two boxed numbers. This parser's dummies have whole offsets. Only speed depends on
 * Chevrotain calling the two methods.
 */
export abstract class RecordedParser extends EmbeddedActionsParser {
  protected LA_RECORD(): IToken {
    return dummy;
  }

  protected consumeInternalRecord(...terminal: unknown[]): IToken {
    recorder.consumeInternalRecord.apply(this, terminal);
    return dummy;
  }
}
