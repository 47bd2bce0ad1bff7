/** @file How the host libraries say what went wrong. */
#ifndef GFX_ERROR_H
#define GFX_ERROR_H

#include "gfx/status.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Filled in by a call that fails, unless the pointer to it is null. */
typedef struct {
    /** One line that names the file and the cause, free of control characters. */
    char message[1024];
} gfx_error_t;

#ifdef __cplusplus
}
#endif
#endif
