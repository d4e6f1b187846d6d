#include "edit/caution.h"

#include "layout/layout.h"
#include "report/report.h"

cfgmux_status caution_for_file(const cfgmux_doc *doc, cfgmux_report *report)
{
    if (!doc->foreign || doc->merged)
        return CFGMUX_OK;
    report_fail(report, CFGMUX_REFUSED, (place){.file = doc->main.name},
                "this looks like %s, which a change could break, so it was left as it is",
                doc->foreign);
    report_attach(report, NOWHERE, "to treat it as %s all the same, use --from %s",
                  doc->main.format->name, doc->main.format->name);
    return CFGMUX_REFUSED;
}

cfgmux_status caution_for_span(const source *from, uint32_t start, uint32_t end,
                               cfgmux_report *report)
{
    const source_doubt *doubt = from->doubts;
    while (doubt && (doubt->start > end || doubt->end <= start))
        doubt = doubt->next;
    if (!doubt)
        return CFGMUX_OK;
    report_fail(report, CFGMUX_REFUSED, (place){.source = from, .offset = doubt->start},
                "the change would touch text that programs read in different ways: %s",
                doubt->what);
    report_attach(report, NOWHERE, "say how to read it with --from %s", doubt->formats);
    return CFGMUX_REFUSED;
}

cfgmux_status caution_for_node(const cfgmux_node *node, cfgmux_report *report)
{
    const entry *own = entry_of(node);
    if (!own || !entry_is_value(own) || node_doc(node)->merged)
        return CFGMUX_OK;
    return caution_for_span(own->source, entry_start(own), entry_end(own), report);
}
