#include "chart.h"

#include "measure.h"

#include <algorithm>
#include <fstream>
#include <iomanip>

namespace
{

constexpr size_t names_width = 100;
constexpr size_t chart_width = 640;
constexpr size_t top = 40;
constexpr size_t row_height = 22;
constexpr double unit_width = 24;
constexpr double longest = 20; /* a bar for a greater ratio fades out */

void draw_bar(std::ostream &svg, const Bar &bar, size_t y)
{
    const double width = std::min(bar.ratio, longest) * unit_width;
    const char *colour = bar.ours ? "#1f6feb" : "#8c959f";
    svg << "<text x='10' y='" << y + 13 << "'>" << bar.name << "</text>\n"
        << "<rect x='" << names_width << "' y='" << y << "' width='" << width
        << "' height='16' fill='" << (bar.ratio > longest ? "url(#fade)" : colour) << "'/>\n"
        << "<text x='" << names_width + width + 5 << "' y='" << y + 13 << "'>" << bar.ratio
        << "</text>\n";
}

} // namespace

void write_chart(const std::string &path, const std::vector<Bar> &bars)
{
    std::ofstream svg(path);
    svg << std::fixed << std::setprecision(1) << "<svg xmlns='http://www.w3.org/2000/svg' width='"
        << chart_width << "' height='" << top + bars.size() * row_height + 10
        << "' font-family='sans-serif' font-size='13'>\n"
        << "<linearGradient id='fade'><stop offset='0.8' stop-color='#8c959f'/>"
           "<stop offset='1' stop-color='white'/></linearGradient>\n"
           "<rect width='100%' height='100%' fill='white'/>\n"
           "<text x='10' y='22' font-weight='bold'>Time to load and free real files, as a multiple "
           "of simdjson's (less is better)</text>\n";
    for (size_t i = 0; i < bars.size(); i++)
        draw_bar(svg, bars[i], top + i * row_height);
    svg << "</svg>\n";
    svg.close();
    require(svg.good(), "cannot write " + path);
}
