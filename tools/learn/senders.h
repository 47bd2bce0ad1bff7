/* The calls in pasted code that send bytes. A function's name says what it sends. */
#ifndef GFX_LEARN_SENDERS_H
#define GFX_LEARN_SENDERS_H

#include "byte_list.h"

typedef enum {
    ROLE_NONE,
    ROLE_DELAY,
    ROLE_PIN,
    ROLE_I2C_START,
    ROLE_I2C_BEGIN, /* Takes the address as its argument. */
    ROLE_COMMAND,
    ROLE_DATA,
    ROLE_WRITE, /* Of commands or data, by an argument or by what came before. */
    ROLES,
} role_t;

/* What a bare write is, after the code has started an I2C transaction by hand. */
typedef enum {
    NEXT_BYTES,
    NEXT_ADDRESS,
    NEXT_CONTROL,
    NEXT_ONE_BYTE,
} next_write_t;

enum {
    MOST_ARGUMENTS = 32
};

typedef struct {
    span_t tokens;
    value_t value;
    array_t array;
} argument_t;

typedef struct {
    const token_t *name;
    argument_t arguments[MOST_ARGUMENTS];
    size_t count;
    bool is_in_loop;
} call_t;

typedef struct {
    byte_list_t *list;
    gfx_error_t *error;
    bool writes_data;
    next_write_t next;
} sender_t;

/* An array that a call sends whole. */
typedef struct {
    const token_t *opener; /* Null for none. */
    bool is_data;
} sent_array_t;

role_t role_of(const token_t *name);

/* Adds a call's bytes to the list, or leaves them to the caller in `*array`. */
gfx_status_t sender_call(sender_t *sender, const call_t *call, sent_array_t *array);

/* Adds a byte, or fails with what stood in its way. */
gfx_status_t sender_add(sender_t *sender, const token_t *source, value_t value, bool is_data);

#endif
