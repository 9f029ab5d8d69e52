package io.tightbound.pages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Evaluation;
import io.tightbound.core.Figures;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.core.input.Json;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Rendered markup, read back by an XML parser, so every test also proves it well-formed. */
public final class Page {
    static final Engine ENGINE = Engine.load();
    static final JobPage PAGES = new JobPage(ENGINE);

    private final Document document;

    Page(String html) {
        try {
            document = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(html)));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError("not well-formed", e);
        }
    }

    /** The page of a given plan. */
    public static Page of(String instance, String solution) {
        JsonNode document = Json.parse(instance);
        return new Page(PAGES.finished(priced(document, solution), document, List.of()));
    }

    static Result priced(JsonNode instance, String solution) {
        Evaluation value = ENGINE.read(instance).evaluate(Json.parse(solution));
        ObjectNode result = Json.object()
                .put("id", "a")
                .put("problem", instance.get("problem").asText())
                .put("status", Status.FEASIBLE.label())
                .put("objective", value.objective());
        result.set("solution", Json.parse(solution));
        result.set("breakdown", Figures.of(value.breakdown()));
        result.set("measures", Figures.of(value.measures()));
        return Json.read(result, Result.class);
    }

    public List<Element> all(String path) {
        try {
            NodeList found =
                    (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
            return IntStream.range(0, found.getLength())
                    .mapToObj(at -> (Element) found.item(at))
                    .toList();
        } catch (XPathExpressionException e) {
            throw new AssertionError(path, e);
        }
    }

    public List<String> texts(String path) {
        return all(path).stream().map(Element::getTextContent).toList();
    }

    public String text(String id) {
        return String.join("", texts("//*[@id='" + id + "']"));
    }

    /** The marks of a class in a card's drawing, without the legend's samples. */
    public List<Element> marks(String card, String style) {
        return all("//*[@id='" + card + "']//svg[@class!='sample']//*[contains(concat(' ', @class, ' '), ' " + style
                + " ')]");
    }

    /** The names of a card's bars, with their tags. */
    public List<String> rows(String card) {
        return texts("//*[@id='" + card + "']//*[@role='rowheader']");
    }

    public static double percent(Element mark, String attribute) {
        return Double.parseDouble(mark.getAttribute(attribute).replace("%", ""));
    }

    /** A path's corners as x, y, x, y and so on. */
    public static double[] corners(Element path) {
        return Pattern.compile("[MLZ ]+")
                .splitAsStream(path.getAttribute("d").substring(1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
