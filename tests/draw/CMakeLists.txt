# The blit tests use the same trials.
add_library(test_trial STATIC trial/trial.c)
target_include_directories(test_trial PUBLIC trial)
target_link_libraries(test_trial PUBLIC test_support)

gfx_test(test_trial m)
