#include "chart.h"

#include "measure.h"

#include <algorithm>
#include <fstream>
#include <iomanip>

namespace
{

constexpr size_t names_width = 100;
constexpr size_t panel_width = 220;
constexpr size_t top = 60;
constexpr size_t row_height = 22;
constexpr double unit_width = 50;
constexpr double longest = 3; /* a bar for a greater ratio fades out */

void draw_text(std::ostream &svg, size_t x, size_t y, const char *weight, const std::string &text)
{
    svg << "<text x='" << x << "' y='" << y << "' font-weight='" << weight << "'>" << text
        << "</text>\n";
}

void draw_panel(std::ostream &svg, const Panel &panel, size_t x)
{
    draw_text(svg, x, top - 10, "bold", panel.title);
    size_t y = top;
    for (const Bar &bar : panel.bars) {
        const double width = std::min(bar.ratio, longest) * unit_width;
        const char *colour = bar.ours ? "#1f6feb" : "#8c959f";
        svg << "<rect x='" << x << "' y='" << y << "' width='" << width << "' height='16' fill='"
            << (bar.ratio > longest ? "url(#fade)" : colour) << "'/>\n"
            << "<text x='" << static_cast<double>(x) + width + 5 << "' y='" << y + 13 << "'>"
            << std::setprecision(bar.ratio < 10 ? 2 : 0) << bar.ratio << std::setprecision(1)
            << "</text>\n";
        y += row_height;
    }
}

} // namespace

void write_chart(const std::string &path, const std::vector<Panel> &panels)
{
    const std::vector<Bar> &rows = panels.front().bars;
    std::ofstream svg(path);
    svg << std::fixed << std::setprecision(1) << "<svg xmlns='http://www.w3.org/2000/svg' width='"
        << names_width + panels.size() * panel_width << "' height='"
        << top + rows.size() * row_height + 10 << "' font-family='sans-serif' font-size='13'>\n"
        << "<linearGradient id='fade'><stop offset='0.8' stop-color='#8c959f'/>"
           "<stop offset='1' stop-color='white'/></linearGradient>\n"
           "<rect width='100%' height='100%' fill='white'/>\n";
    draw_text(svg, 10, 22, "bold", "Time to load and free, relative to simdjson (less is better)");
    for (size_t i = 0; i < rows.size(); i++)
        draw_text(svg, 10, top + i * row_height + 13, "normal", rows[i].name);
    for (size_t i = 0; i < panels.size(); i++)
        draw_panel(svg, panels[i], names_width + i * panel_width);
    svg << "</svg>\n";
    svg.close();
    require(svg.good(), "cannot write " + path);
}
