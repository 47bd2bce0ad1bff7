gfx_test(gfx::table_gb2312 gfx::table_gbk)
add_dependencies(test-gbk gfx_command)
