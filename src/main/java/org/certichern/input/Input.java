package org.certichern.input;

import java.math.BigInteger;
import java.util.List;
import org.certichern.input.dialect.bertini.BertiniReader;
import org.certichern.input.dialect.julia.JuliaReader;
import org.certichern.input.dialect.latex.LatexLexer;
import org.certichern.input.dialect.macaulay2.Macaulay2Reader;
import org.certichern.input.dialect.magma.MagmaReader;
import org.certichern.input.dialect.maple.MapleReader;
import org.certichern.input.dialect.mathematica.MathematicaReader;
import org.certichern.input.dialect.phcpack.PhcpackReader;
import org.certichern.input.dialect.plain.ConfigurationReader;
import org.certichern.input.dialect.plain.JsonReader;
import org.certichern.input.dialect.plain.MsolveReader;
import org.certichern.input.dialect.plain.PlainReader;
import org.certichern.input.dialect.sage.SageReader;
import org.certichern.input.dialect.singular.SingularReader;
import org.certichern.input.dialect.symbolicdata.SymbolicDataReader;
import org.certichern.input.draft.Draft;
import org.certichern.input.run.ScriptRun;
import org.certichern.input.text.Decoder;
import org.certichern.input.text.Lexer;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;

/**
 * Reads problems and classes from users' text. Every method throws {@link InputException} for what
 * is wrong, not understood, ambiguous or past a limit. See docs/input.md.
 */
public final class Input {
  /** The largest input, in bytes. A caller need read no more than this, and one byte. */
  public static final int MAX_BYTES = 16 << 20;

  private Input() {}

  /**
   * Reads a file in any usual encoding.
   *
   * @param sourceName the name for messages; its extension is a hint of the dialect
   */
  public static Reading read(byte[] bytes, String sourceName, ReadOptions options) {
    return read(Decoder.decode(bytes, sourceName), options);
  }

  /** Reads a text, as {@link #read(byte[], String, ReadOptions)} does after decoding. */
  public static Reading read(String text, String sourceName, ReadOptions options) {
    return read(new Source(sourceName, text, false), options);
  }

  private static Reading read(Source source, ReadOptions options) {
    Dialect format = options.format();
    Dialect dialect = format != null ? format : Detector.detect(source);
    try {
      Draft draft = new Draft(source, dialect, options);
      if (options.run()) {
        ScriptRun.read(draft);
        return draft.finish();
      }
      switch (dialect) {
        case JSON -> new JsonReader(draft).read();
        case PLAIN -> new PlainReader(draft, Lexer.scan(source.text(), dialect)).read();
        case LATEX -> new PlainReader(draft, LatexLexer.scan(draft)).read();
        case CONFIGURATION -> ConfigurationReader.read(draft);
        case MSOLVE -> MsolveReader.read(draft);
        case MACAULAY2 -> new Macaulay2Reader(draft).read();
        case SINGULAR -> new SingularReader(draft).read();
        case SAGE -> new SageReader(draft).read();
        case MAGMA -> new MagmaReader(draft).read();
        case MATHEMATICA -> new MathematicaReader(draft).read();
        case JULIA -> new JuliaReader(draft).read();
        case MAPLE -> new MapleReader(draft).read();
        case PHCPACK -> PhcpackReader.read(draft);
        case BERTINI -> new BertiniReader(draft).read();
        case SYMBOLICDATA -> new SymbolicDataReader(draft).read();
      }
      return draft.finish();
    } catch (Refusal refusal) {
      throw source.error(advised(refusal, dialect, options));
    }
  }

  /** Adds the way round what is valid, but not read here. */
  private static Refusal advised(Refusal refusal, Dialect dialect, ReadOptions options) {
    if (!refusal.isUnread() || options.run()) {
      return refusal;
    }

    return refusal.reworded(
        refusal.reason()
            + (dialect.runs()
                ? "; with --run, " + dialect.title() + " runs the script and gives the ideal"
                : "; let the program print the polynomials, and give those"));
  }

  /**
   * Reads a class of projective n-space, as Macaulay2, Singular or Sage print it or as a list.
   *
   * @return the coefficients of {@code h^0..h^n}
   */
  public static List<BigInteger> readClass(String text, int n) {
    Source source = new Source("class", text, false);
    try {
      return ClassReader.read(source.text(), n);
    } catch (Refusal refusal) {
      throw source.error(refusal);
    }
  }
}
