/* Which values are secrets, and so are kept out of messages.
 *
 * A value is secret by its name or that of a group around it, by a mark on its node, or because all
 * of its source is; see source.secrecy. Every call here is safe from many threads. */
#ifndef CFGMUX_TREE_SECRET_H
#define CFGMUX_TREE_SECRET_H

#include "tree/node.h"

/* Whether a name, or any part of a joined one, is that of a secret. `doc` adds the names that it
 * was told of, and may be NULL. */
bool name_is_secret(cfgmux_doc *doc, cfgmux_text name);

/* The same for a caller that holds the document's lock. */
bool name_is_secret_locked(const cfgmux_doc *doc, cfgmux_text name);

/* Whether its source or a mark of its own makes it secret, whatever its name. A copy keeps that. */
bool node_is_marked_secret(const cfgmux_node *node);

/* Whether a message must not show its value, for any reason. */
bool node_is_secret(const cfgmux_node *node);

/* Makes every value of that name secret. Of several words, the last counts. False if memory ran
 * out. */
bool doc_add_secret_name(cfgmux_doc *doc, cfgmux_text name);

/* Makes all secret in `doc` that is so in `other`. If memory runs out, that is every value. */
void doc_share_secrets(cfgmux_doc *doc, const cfgmux_doc *other);

/* As cfgmux_path_of, but a place stands for a tag that is secret. */
size_t path_for_message(const cfgmux_node *node, char *path, size_t size);

#endif
