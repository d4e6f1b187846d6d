/* A record of the tree that a writer means its text to be read as. */
#ifndef CFGMUX_WRITE_READ_BACK_H
#define CFGMUX_WRITE_READ_BACK_H

#include "base/buffer.h"
#include "tree/node.h"
#include "write/tree_check.h"

void expect_event(buffer *expected, tree_event event, cfgmux_text text);
void expect_scalar_event(buffer *expected, cfgmux_kind kind, cfgmux_style style, cfgmux_text text);

/* Reads the writer's finished text back, and fails the writer unless that gives the expected tree.
 */
struct writer;
void check_read_back(struct writer *w);

#endif
