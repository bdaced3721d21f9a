#include "app/pictures/drawing/Canvas.h"

#include "app/pictures/drawing/Text.h"

#include <fmt/core.h>

namespace btt::app::pictures {
namespace {

/// A tenth of a pixel is as much as anyone sees.
double rounded(double pixels)
{
    return std::round(pixels * 10) / 10 + 0.0;
}

std::string pair(Vec point)
{
    return fmt::format("{},{}", rounded(point.x), rounded(point.y));
}

template <typename T, typename Format>
std::string joined(const std::vector<T> &items, char separator, const Format &format)
{
    std::string text;
    for (const T &item : items) {
        if (!text.empty())
            text += separator;
        text += format(item);
    }
    return text;
}

std::string pairs(const Line &points)
{
    return joined(points, ' ', pair);
}

std::string attributes(const Box &box)
{
    return fmt::format(R"( x="{}" y="{}" width="{}" height="{}")", rounded(box.x.low),
                       rounded(box.y.low), rounded(box.x.size()), rounded(box.y.size()));
}

std::string attributes(const Style &style)
{
    std::string text;
    if (style.stroke)
        text += fmt::format(R"( stroke="#{:06x}" stroke-width="{}")", *style.stroke, style.width);
    if (!style.dashes.empty())
        text += fmt::format(R"( stroke-dasharray="{}")", style.dashes);
    if (style.fill && style.shaded)
        text += fmt::format(" fill=\"url(#shaded_{:06x})\"", *style.fill);
    else if (style.fill)
        text += fmt::format(R"( fill="#{:06x}")", *style.fill);
    if (style.fillOpacity < 1)
        text += fmt::format(R"( fill-opacity="{}")", style.fillOpacity);
    return text;
}

/// An element that loops through the frames. A single frame needs none.
template <typename T, typename Format>
std::string animation(std::string_view opening, const std::vector<T> &frames, std::size_t stride,
                      const Format &format)
{
    if (frames.size() < 2)
        return {};
    return fmt::format(R"(<{} dur="{:.3f}s" repeatCount="indefinite" values="{}"/>)", opening,
                       frames.size() * stride / Canvas::framesPerSecond,
                       joined(frames, ';', format));
}

} // namespace

void Canvas::define(const Style &style)
{
    if (!style.fill || !style.shaded)
        return;
    const std::string id = fmt::format("\"shaded_{:06x}\"", *style.fill);
    if (body_.find(id) == std::string::npos)
        body_ +=
            fmt::format(R"(<radialGradient id={} cx="0.38" cy="0.28" r="0.8">)"
                        R"(<stop stop-color="#{:06x}"/><stop offset="0.55" stop-color="#{:06x}"/>)"
                        R"(<stop offset="1" stop-color="#{:06x}"/></radialGradient>)"
                        "\n",
                        id, blend(*style.fill, colours::paper, 0.5), *style.fill,
                        blend(*style.fill, colours::ink, 0.35));
}

void Canvas::line(const Line &points, const Style &style)
{
    if (points.size() > 1)
        body_ += fmt::format("<polyline points=\"{}\"{}/>\n", pairs(points), attributes(style));
}

void Canvas::rect(const Box &box, const Style &style, double cornerRadius)
{
    body_ +=
        fmt::format("<rect{} rx=\"{}\"{}/>\n", attributes(box), cornerRadius, attributes(style));
}

void Canvas::circle(Vec centre, double radius, const Style &style)
{
    define(style);
    body_ += fmt::format("<circle cx=\"{}\" cy=\"{}\" r=\"{}\"{}/>\n", rounded(centre.x),
                         rounded(centre.y), rounded(radius), attributes(style));
}

void Canvas::image(const Box &box, const Image &image)
{
    body_ += fmt::format("<image{} preserveAspectRatio=\"none\" href=\"{}\"/>\n", attributes(box),
                         dataUri(image));
}

void Canvas::text(Vec at, std::string_view text, const Font &font, Align align)
{
    const char *anchor = align == Align::Left ? "start" : align == Align::Centre ? "middle" : "end";
    body_ += fmt::format("<text x=\"{}\" y=\"{}\" font-size=\"{}\" fill=\"#{:06x}\" "
                         "text-anchor=\"{}\"{}>{}</text>\n",
                         rounded(at.x), rounded(at.y + 0.35 * font.size), font.size, font.colour,
                         anchor, font.bold ? R"( font-weight="600")" : "", escaped(text));
}

void Canvas::verticalText(Vec at, std::string_view text, const Font &font)
{
    body_ += fmt::format("<g transform=\"translate({}) rotate(-90)\">\n", pair(at));
    this->text({}, text, font, Align::Centre);
    body_ += "</g>\n";
}

void Canvas::group(std::string_view name, const Drawing &draw)
{
    body_ += fmt::format("<g class=\"{}\">\n", escaped(name));
    draw();
    body_ += "</g>\n";
}

void Canvas::clip(const Box &box, const Drawing &draw)
{
    // Named after the box, so that two pictures on a page cannot mean different things by one id.
    // A nested <svg> would need no id, but browsers give its animations a clock of their own.
    const std::string id = fmt::format("box_{}_{}_{}_{}", rounded(box.x.low), rounded(box.y.low),
                                       rounded(box.x.high), rounded(box.y.high));
    if (body_.find('"' + id + '"') == std::string::npos)
        body_ += fmt::format("<clipPath id=\"{}\"><rect{}/></clipPath>\n", id, attributes(box));
    body_ += fmt::format("<g clip-path=\"url(#{})\">\n", id);
    draw();
    body_ += "</g>\n";
}

void Canvas::move(const Line &frames, const Drawing &draw, std::size_t stride)
{
    body_ += fmt::format("<g transform=\"translate({})\">\n", pair(frames.front()));
    body_ += animation(R"(animateTransform attributeName="transform" type="translate")", frames,
                       stride, pair);
    draw();
    body_ += "</g>\n";
}

void Canvas::morph(const std::vector<Line> &frames, const Style &style, std::size_t stride)
{
    define(style);
    body_ += fmt::format("<polyline points=\"{}\"{}>{}</polyline>\n", pairs(frames.front()),
                         attributes(style),
                         animation(R"(animate attributeName="points")", frames, stride, pairs));
}

std::string Canvas::svg(Vec size, std::string_view title) const
{
    return fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}")"
        R"( role="img" font-family="system-ui, Helvetica, Arial, sans-serif" fill="none")"
        R"( stroke-linecap="round" stroke-linejoin="round">)"
        "\n<title>{2}</title>\n<rect width=\"{0}\" height=\"{1}\" fill=\"#{3:06x}\"/>\n{4}</svg>\n",
        std::ceil(size.x), std::ceil(size.y), escaped(title), colours::paper, body_);
}

} // namespace btt::app::pictures
