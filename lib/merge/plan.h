/* The rules of merging: which members of a group's layers stay, which join, and in what order.
 * Layers count from 1, and are the `side` of each member. */
#ifndef CFGMUX_MERGE_PLAN_H
#define CFGMUX_MERGE_PLAN_H

#include "merge/members.h"

/* The members that compete for one place: those of one name and tag, or all of one name. */
typedef struct kin {
    size_t since, latest; /* the first layer that still counts, and the last that has any */
    bool joinable;        /* so far it is a single group */
    struct plan_step *last;
    cfgmux_node *replaced; /* for whoever carries the plan out */
} kin;

typedef enum role {
    ROLE_MEMBER,
    ROLE_TAG,
    ROLE_TEXT
} role;

/* What a later layer replaces comes before its heir, and groups that join follow one another. */
typedef struct plan_step {
    struct plan_step *next;
    cfgmux_node *node;
    cfgmux_text name;
    kin *kin, *all; /* `all` is for the whole name, and `kin` may be the same */
    size_t layer;
    role role;
    bool leads; /* the first of its kin in its layer */
} plan_step;

typedef enum fate {
    FATE_STAYS,
    FATE_REPLACED,
    FATE_IS_JOINED, /* a group that stays, and takes in those that follow */
    FATE_JOINS
} fate;

/* Gives a step for each member, or for each element of a list whose groups merge by tag. The steps
 * live in `book`. False if memory ran out. */
bool plan_merge(member_list *members, ledger *book, plan_step **steps);

fate plan_fate(const plan_step *step);

#endif
