package org.certichern.explain.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import org.certichern.check.Verdict;
import org.certichern.markup.Xml;

/** One page that fetches nothing. Lemmas and steps collapse, also without its script. */
public final class HtmlPage extends Page {
  @Override
  public String write(String title, List<Block> blocks) {
    String script = Resources.read("page.js");
    String hash = Base64.getEncoder().encodeToString(Resources.sha256(script.getBytes(UTF_8)));
    out.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';")
        .append(" style-src 'unsafe-inline'; script-src 'sha256-" + hash + "'\">\n")
        .append(element("title", words(Markup.spell(title, new TextPage()))))
        .append(element("style", Resources.read("page.css")))
        .append("</head>\n<body>\n<nav hidden><button id=\"expand\">Expand all</button>")
        .append(" <button id=\"collapse\">Collapse all</button></nav>\n<main>\n")
        .append(element("h1", spell(title)));
    add(blocks);
    return out.append("</main>\n")
        .append(element("script", script))
        .append("</body>\n</html>\n")
        .toString();
  }

  private static String element(String tag, String inner) {
    return "<" + tag + ">" + inner + "</" + tag + ">\n";
  }

  @Override
  void heading(String inner) {
    out.append(element("h2", inner));
  }

  @Override
  void paragraph(String inner) {
    out.append(element("p", inner));
  }

  @Override
  void item(Block.Item item) {
    out.append("<p id=\"" + item.anchor() + "\">")
        .append(bold(spell(item.label())) + " " + spell(item.text()) + "</p>\n");
  }

  @Override
  void notice(boolean good, String inner) {
    out.append("<p class=\"notice " + (good ? "good" : "bad") + "\">" + inner + "</p>\n");
  }

  @Override
  void display(List<String> lines) {
    out.append("<div class=\"display\">\n");
    lines.forEach(this::paragraph);
    out.append("</div>\n");
  }

  @Override
  void table(List<Integer> weights, List<String> head, List<List<String>> rows) {
    out.append("<div class=\"table\"><table>\n");
    row("th", head);
    rows.forEach(cells -> row("td", cells));
    out.append("</table></div>\n");
  }

  private void row(String tag, List<String> cells) {
    out.append("<tr>");
    cells.forEach(cell -> out.append(element(tag, cell)));
    out.append("</tr>\n");
  }

  @Override
  void fold(Block.Fold fold) {
    out.append("<details id=\"" + fold.anchor() + (fold.open() ? "\" open>" : "\">"))
        .append(element("summary", bold(spell(fold.label()) + ".") + " " + spell(fold.title())));
    add(fold.body());
    out.append("</details>\n");
  }

  @Override
  public String words(String text) {
    return Xml.escape(text);
  }

  @Override
  public String bold(String inner) {
    return "<b>" + inner + "</b>";
  }

  @Override
  public String link(String anchor, String inner) {
    return "<a href=\"#" + anchor + "\">" + inner + "</a>";
  }

  @Override
  public String quoted(String text) {
    return "<code dir=\"auto\">" + words(text) + "</code>";
  }

  @Override
  public String formula(String inner) {
    return inner.replace("</i><i>", "");
  }

  @Override
  public String character(char c) {
    return switch (c) {
      case '*' -> "&#8202;";
      case '-' -> "−";
      default -> Character.isLetter(c) ? "<i>" + c + "</i>" : words(String.valueOf(c));
    };
  }

  @Override
  public String number(String digits) {
    return digits;
  }

  @Override
  public String symbol(Symbol symbol) {
    return symbol.html;
  }

  @Override
  public String upright(String word) {
    return word;
  }

  @Override
  public String script(boolean raised, String inner) {
    return raised ? "<sup>" + inner + "</sup>" : "<sub>" + inner + "</sub>";
  }

  @Override
  public String name(String name) {
    if (Markup.isIndexed(name)) {
      return character(name.charAt(0))
          + (name.length() == 1 ? "" : script(false, name.substring(1)));
    }
    // The direction isolates a right-to-left name, which would otherwise reorder its formula.
    return "<var dir=\"auto\">" + words(Verdict.Statement.shown(name)) + "</var>";
  }
}
