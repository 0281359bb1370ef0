package org.certichern.input.text;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.certichern.input.Dialect;
import org.certichern.input.text.Tokens.Gap;
import org.certichern.input.text.Tokens.Kind;

/** Splits a text into tokens, by the rules of a dialect for comments, names and numbers. */
public final class Lexer {
  private static final String[] SIGNS = {
    "...", "..<", "===", "=!=", "..", "**", ":=", "==", "=>", "->", "<-", "<=", ">=", "!=", "||",
    "&&", "++", "--", "+=", "-=", "*=", "/=", "//", "/.", "/@", "@@", "<<", "::"
  };

  private static final Pattern JULIA_NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}_′-‷⁺-⁾₊-₎]++");

  private final String text;
  private final Dialect dialect;
  private final Tokens tokens = new Tokens();

  private int at;
  private Gap gap = Gap.LINE;

  private Lexer(String text, Dialect dialect) {
    this.text = text;
    this.dialect = dialect;
  }

  public static Tokens scan(String text, Dialect dialect) {
    Lexer lexer = new Lexer(text, dialect);
    while (lexer.at < text.length()) {
      if (!lexer.blank()) {
        lexer.token();
      }
    }
    return lexer.tokens;
  }

  private int peek(int ahead) {
    if (at + ahead >= text.length()) {
      return -1;
    }
    int c = text.codePointAt(at + ahead);
    // To Julia such characters are code: ÷ drops the remainder, and 𝑎 is not a.
    return dialect != Dialect.JULIA ? Glyphs.plain(c) : c == '−' ? '-' : c == '·' ? '⋅' : c;
  }

  private void advance() {
    at += Character.charCount(text.codePointAt(at));
  }

  private void add(Kind kind, String token, int start) {
    tokens.add(kind, token, start, gap);
    gap = Gap.NONE;
  }

  /** Skips one space or comment, if there is one. */
  private boolean blank() {
    int c = peek(0);
    if (c == '\\' && continuation() > 0) {
      at += continuation();
    } else if (Glyphs.isSpace(c)) {
      gap = c == '\n' ? Gap.LINE : gap;
      advance();
    } else if ((c > '/' && c != '{') || !comment()) {
      return false;
    }
    gap = gap == Gap.LINE ? gap : Gap.SPACE;
    return true;
  }

  /** Returns the length of a backslash that ends its line here, with the space after it; or 0. */
  private int continuation() {
    int length = 1;
    boolean ends = false;
    for (; peek(0) == '\\' && Glyphs.isSpace(peek(length)); length++) {
      ends |= peek(length) == '\n';
    }
    return ends ? length : 0;
  }

  private boolean comment() {
    return switch (dialect) {
      case MACAULAY2 ->
          lineComment("--") || blockComment("-*", "*-", false) || blockComment("{*", "*}", false);
      case SINGULAR, MAGMA -> lineComment("//") || blockComment("/*", "*/", false);
      case MATHEMATICA -> blockComment("(*", "*)", true);
      case JULIA -> blockComment("#=", "=#", true) || lineComment("#");
      case MAPLE -> blockComment("(*", "*)", true) || lineComment("#");
      default -> lineComment("#");
    };
  }

  private boolean lineComment(String mark) {
    if (!text.startsWith(mark, at)) {
      return false;
    }
    int end = text.indexOf('\n', at);
    at = end < 0 ? text.length() : end;
    return true;
  }

  private boolean blockComment(String open, String close, boolean nests) {
    if (!text.startsWith(open, at)) {
      return false;
    }
    int start = at;
    at += 2;
    for (int depth = 1; depth > 0; ) {
      if (at >= text.length()) {
        throw new Refusal(start, "this comment is never closed");
      }
      int change = text.startsWith(close, at) ? -1 : nests && text.startsWith(open, at) ? 1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    }
    return true;
  }

  private void token() {
    int c = peek(0);
    if (dialect == Dialect.JULIA && Character.isLetter(c)) {
      juliaName();
    } else if (Glyphs.isLetter(c) || namedLetter() != 0) {
      name();
    } else if (Glyphs.isFraction(c)) {
      fraction(c);
    } else if (Names.isDigit(c) || (c == '.' && Names.isDigit(peek(1)) && !followsOperand())) {
      number();
    } else if (Glyphs.raised(c) != 0) {
      superscript();
    } else if (c == '"' || (c == '\'' && dialect == Dialect.SAGE)) {
      String quote = Character.toString(c);
      string(
          (dialect == Dialect.SAGE || dialect == Dialect.JULIA)
                  && text.startsWith(quote.repeat(3), at)
              ? quote.repeat(3)
              : quote);
    } else if (c == '`' && (dialect == Dialect.MAPLE || dialect == Dialect.JULIA)) {
      string("`");
    } else if (dialect == Dialect.JULIA
        && c == '\''
        && !followsOperand()
        && (peek(2) == c || peek(1) == '\\')) {
      string("'");
    } else if (dialect == Dialect.JULIA && c > 127 && c < 0xFFFD) {
      sign(c);
    } else if (dialect == Dialect.MACAULAY2 && text.startsWith("///", at)) {
      string("///");
    } else if ((c > ' ' && c < 127) || c == '⟨' || c == '⟩' || c == '…' || c == '⊂') {
      sign(c);
    } else if (c == 0xFFFD) {
      throw new Refusal(at, "this character's encoding is unknown; save the file as UTF-8");
    } else {
      throw new Refusal(at, "unexpected character " + Source.quote(Character.toString(c)));
    }
  }

  /** In {@code R.1} the point is a sign, and no part of a number. */
  private boolean followsOperand() {
    int last = tokens.size() - 1;
    return gap == Gap.NONE && (tokens.kind(last) != Kind.SIGN || tokens.nesting(last) < 0);
  }

  private void name() {
    int start = at;
    StringBuilder name = new StringBuilder();
    boolean underscores = dialect != Dialect.MACAULAY2 && dialect != Dialect.MATHEMATICA;
    for (int c = peek(0);
        Glyphs.isLetter(c)
            || Character.isDigit(c)
            || namedLetter() != 0
            || (c == '_' && underscores)
            || (c == '\'' && dialect == Dialect.MACAULAY2);
        c = peek(0)) {
      if (c == '\\') {
        name.appendCodePoint(namedLetter());
        at = text.indexOf(']', at) + 1;
      } else {
        name.appendCodePoint(c);
        advance();
      }
    }
    if (Glyphs.lowered(peek(0)) != 0) {
      name.append('_');
      for (; Glyphs.lowered(peek(0)) != 0; at++) {
        name.append(Glyphs.lowered(peek(0)));
      }
    }
    addName(name.toString(), start);
  }

  /** Raised and lowered characters, accents and primes are part of a name, as in {@code r²}. */
  private void juliaName() {
    Matcher name = JULIA_NAME.matcher(text).region(at, text.length());
    int start = at;
    at = name.lookingAt() ? name.end() : at + 1;
    addName(Normalizer.normalize(text.substring(start, at), Normalizer.Form.NFC), start);
  }

  private void addName(String name, int start) {
    if (name.length() > Budget.NAME) {
      throw Budget.past("the length of a name", Budget.NAME).at(start);
    }
    add(Kind.NAME, name, start);
  }

  /** Returns the Greek letter that Mathematica's {@code \[Alpha]} names here, or 0. */
  private int namedLetter() {
    if (dialect != Dialect.MATHEMATICA || !text.startsWith("\\[", at)) {
      return 0;
    }
    String ahead = text.substring(at + 2, Math.min(text.length(), at + 20));
    return Glyphs.greek(ahead.substring(0, Math.max(0, ahead.indexOf(']'))));
  }

  /** Spells a character such as ¾ as a quotient in brackets. */
  private void fraction(int c) {
    if (tokens.kind(tokens.size() - 1) == Kind.NUMBER && gap != Gap.LINE) {
      throw new Refusal(at, "a number before a fraction is ambiguous: write + or *");
    }
    String[] parts =
        Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC).split("⁄", -1);
    add(Kind.SIGN, "(", at);
    add(Kind.NUMBER, parts[0], at);
    add(Kind.SIGN, "/", at);
    add(Kind.NUMBER, parts[1], at);
    add(Kind.SIGN, ")", at++);
  }

  private void number() {
    int start = at;
    StringBuilder number = new StringBuilder();
    digits(number);
    boolean point = peek(0) == '.' && peek(1) != '.';
    if (point) {
      number.append('.');
      advance();
      digits(number);
    }
    int sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
    boolean scientific = dialect != Dialect.MATHEMATICA && (point || dialect != Dialect.SINGULAR);
    if (scientific && (peek(0) == 'e' || peek(0) == 'E') && Names.isDigit(peek(1 + sign))) {
      for (int k = 0; k <= sign; k++) {
        number.appendCodePoint(peek(0));
        advance();
      }
      digits(number);
    } else if (dialect == Dialect.MATHEMATICA && text.startsWith("*^", at)) {
      at += 2;
      number.append(peek(0) == '-' ? "e-" : "e");
      at += peek(0) == '-' ? 1 : 0;
      if (!Names.isDigit(peek(0))) {
        throw new Refusal(at, "expected the digits of an exponent after *^");
      }
      digits(number);
    }
    add(Kind.NUMBER, number.toString(), start);
  }

  private void digits(StringBuilder number) {
    for (int c = peek(0); Names.isDigit(c); c = peek(0)) {
      number.append((char) c);
      advance();
      // Magma and Mathematica break long numbers with a backslash.
      if ((dialect == Dialect.MAGMA || dialect == Dialect.MATHEMATICA)
          && Names.isDigit(peek(continuation()))) {
        at += continuation();
      }
    }
  }

  private void superscript() {
    add(Kind.SIGN, "^", at);
    if (!Names.isDigit(Glyphs.raised(peek(0)))) {
      add(Kind.SIGN, String.valueOf(Glyphs.raised(peek(0))), at++);
    }
    int start = at;
    StringBuilder number = new StringBuilder();
    for (; Names.isDigit(Glyphs.raised(peek(0))); at++) {
      number.append(Glyphs.raised(peek(0)));
    }
    if (number.length() == 0 || Glyphs.raised(peek(0)) != 0) {
      throw new Refusal(at, "a raised exponent must be one integer");
    }
    add(Kind.NUMBER, number.toString(), start);
  }

  private void string(String quote) {
    int start = at;
    for (at += quote.length(); !text.startsWith(quote, at); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (at >= text.length()) {
        throw new Refusal(start, "this string is never closed");
      }
    }
    add(Kind.STRING, text.substring(start + quote.length(), at), start);
    at += quote.length();
  }

  /** Tells whether the tokens so far end as {@code R.<x,y} does. */
  private boolean closesNames() {
    int k = tokens.size() - 1;
    while (tokens.isName(k) && tokens.is(k - 1, ",")) {
      k -= 2;
    }
    return tokens.is(k - 1, "<") && tokens.is(k - 2, ".");
  }

  private void sign(int c) {
    int next = peek(1);
    if (next > ' ' && !Character.isLetterOrDigit(next)) {
      for (String sign : SIGNS) {
        boolean doubled = sign.equals("--") || sign.equals("++");
        if (text.startsWith(sign, at)
            && !(dialect == Dialect.SAGE && (doubled || (sign.equals(">=") && closesNames())))) {
          add(Kind.SIGN, sign, at);
          at += sign.length();
          return;
        }
      }
    }
    add(Kind.SIGN, c == '…' ? "..." : String.valueOf((char) c), at);
    advance();
  }
}
