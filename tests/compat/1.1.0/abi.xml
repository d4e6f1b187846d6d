<abi-corpus version='2.1' soname='libcfgmux.so.1'>
<elf-function-symbols>
<elf-symbol name='cfgmux_append' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_append_as' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_bind' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_comment_of' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_delete' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_diff' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_dispatch' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_doc_certainty' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_doc_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_doc_format' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_doc_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_doc_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_drop_replaced' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_each' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_each_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_each_parameter' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_edit_distance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_first' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_foreign_tag' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_format_at' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_format_for' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_bandwidth' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_bool' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_datetime' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_duration' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_enum' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_int' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_int_within' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_ipv4' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_ipv6' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_list' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_mac' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_node' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_real' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_size' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_string' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_strings' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_text' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_get_vector' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_grammar_format' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_grammar_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_grammar_load' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_grammar_load_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_grammar_match' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_grammar_match_from' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_insert' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_kind_of' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_load' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_load_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_load_from' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_load_layers' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_member' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_merge' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_move' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_name_of' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_next' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_options_add_format' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_options_add_format_' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_options_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_options_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_options_new_with' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_options_set' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_options_set_flags' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_options_set_limit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_options_set_schema' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_options_set_variable' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_options_set_variable_lookup' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_parent' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_path_of' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_position_of' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_alias' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_anchor' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_close' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_comment' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_conversion_note' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_directive' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_doubt' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_entry_start' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_expected' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_find' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_find_anchor' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_foreign' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_include' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_merge_key' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_open' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_open_as' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_option' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_plain' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_recover' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_reference' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_reopen' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_say' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_scalar' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_scratch' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_substitute' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_text' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_type_tag' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_variable' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_read_wants_text' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_reject' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_report_add' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_report_at' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_report_clear' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_report_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_report_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_report_new_with' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_report_print' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_report_set_handler' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_root' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_save' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_save_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_save_node' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_save_node_to_memory' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_save_stream' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_schema_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_schema_from' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_schema_load_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_schema_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_schema_type' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_search' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_set' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_set_as' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_set_bool' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_set_comment' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_set_int' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_set_list' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_set_node' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_set_real' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_set_size' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_stack_add' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_stack_bind' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_stack_changed' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_stack_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_stack_load' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_stack_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_status_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_storage_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_tag' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_text_of' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_validate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
<elf-symbol name='cfgmux_version' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
</elf-function-symbols>
<abi-instr address-size='64' language='LANG_C11'>
<type-decl name='bool' size-in-bits='8' id='type-id-1'/>
<type-decl name='char' size-in-bits='8' id='type-id-2'/>
<enum-decl name='cfgmux_kind' id='type-id-3'>
<underlying-type type-id='type-id-4'/>
<enumerator name='CFGMUX_NULL' value='0'/>
<enumerator name='CFGMUX_BOOL' value='1'/>
<enumerator name='CFGMUX_INT' value='2'/>
<enumerator name='CFGMUX_REAL' value='3'/>
<enumerator name='CFGMUX_STRING' value='4'/>
<enumerator name='CFGMUX_LIST' value='5'/>
<enumerator name='CFGMUX_GROUP' value='6'/>
</enum-decl>
<enum-decl name='cfgmux_repeats' id='type-id-5'>
<underlying-type type-id='type-id-4'/>
<enumerator name='CFGMUX_REPEATS_STAY' value='0'/>
<enumerator name='CFGMUX_REPEATS_REPLACE' value='1'/>
<enumerator name='CFGMUX_REPEATS_WARN' value='2'/>
<enumerator name='CFGMUX_REPEATS_STRICT' value='3'/>
<enumerator name='CFGMUX_REPEATS_FAIL' value='4'/>
<enumerator name='CFGMUX_REPEATS_MERGE' value='5'/>
</enum-decl>
<enum-decl name='cfgmux_role' id='type-id-6'>
<underlying-type type-id='type-id-4'/>
<enumerator name='CFGMUX_AS_MEMBER' value='0'/>
<enumerator name='CFGMUX_AS_GROUP' value='1'/>
<enumerator name='CFGMUX_AS_ELEMENT' value='2'/>
<enumerator name='CFGMUX_AS_TAG' value='3'/>
</enum-decl>
<enum-decl name='cfgmux_shape' id='type-id-7'>
<underlying-type type-id='type-id-4'/>
<enumerator name='CFGMUX_FLAT' value='0'/>
<enumerator name='CFGMUX_SECTIONS' value='1'/>
<enumerator name='CFGMUX_BLOCKS' value='2'/>
<enumerator name='CFGMUX_OBJECTS' value='3'/>
<enumerator name='CFGMUX_TABLES' value='4'/>
<enumerator name='CFGMUX_OUTLINE' value='5'/>
</enum-decl>
<enum-decl name='cfgmux_status' id='type-id-8'>
<underlying-type type-id='type-id-4'/>
<enumerator name='CFGMUX_OK' value='0'/>
<enumerator name='CFGMUX_NOT_FOUND' value='1'/>
<enumerator name='CFGMUX_SEVERAL' value='2'/>
<enumerator name='CFGMUX_BAD_VALUE' value='3'/>
<enumerator name='CFGMUX_SYNTAX' value='4'/>
<enumerator name='CFGMUX_ENCODING' value='5'/>
<enumerator name='CFGMUX_UNKNOWN_FORMAT' value='6'/>
<enumerator name='CFGMUX_UNSET_VARIABLE' value='7'/>
<enumerator name='CFGMUX_INCLUDE' value='8'/>
<enumerator name='CFGMUX_SCHEMA' value='9'/>
<enumerator name='CFGMUX_REFUSED' value='10'/>
<enumerator name='CFGMUX_CONFLICT' value='11'/>
<enumerator name='CFGMUX_LIMIT' value='12'/>
<enumerator name='CFGMUX_IO' value='13'/>
<enumerator name='CFGMUX_NO_MEMORY' value='14'/>
<enumerator name='CFGMUX_USAGE' value='15'/>
</enum-decl>
<enum-decl name='cfgmux_style' id='type-id-9'>
<underlying-type type-id='type-id-4'/>
<enumerator name='CFGMUX_BARE' value='0'/>
<enumerator name='CFGMUX_QUOTED' value='1'/>
<enumerator name='CFGMUX_RAW' value='2'/>
<enumerator name='CFGMUX_TEMPLATE' value='3'/>
<enumerator name='CFGMUX_VARIABLE' value='4'/>
<enumerator name='CFGMUX_DATE' value='5'/>
<enumerator name='CFGMUX_LINES' value='6'/>
<enumerator name='CFGMUX_RAW_LINES' value='7'/>
</enum-decl>
<type-decl name='int' size-in-bits='32' id='type-id-10'/>
<class-decl name='cfgmux_format' size-in-bits='1152' is-struct='yes' visibility='default' id='type-id-11'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='version' type-id='type-id-12' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='32'>
<var-decl name='traits' type-id='type-id-12' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='64'>
<var-decl name='name' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='128'>
<var-decl name='description' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='192'>
<var-decl name='extensions' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='256'>
<var-decl name='options' type-id='type-id-14' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='320'>
<var-decl name='signature' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='384'>
<var-decl name='declared_encoding' type-id='type-id-15' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='448'>
<var-decl name='bid' type-id='type-id-16' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='512'>
<var-decl name='read' type-id='type-id-17' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='576'>
<var-decl name='spelling' type-id='type-id-18' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='640'>
<var-decl name='user' type-id='type-id-19' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='704'>
<var-decl name='file_names' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='768'>
<var-decl name='repeated_values' type-id='type-id-20' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='800'>
<var-decl name='repeated_groups' type-id='type-id-20' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='832'>
<var-decl name='top_folding' type-id='type-id-12' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='864'>
<var-decl name='inner_folding' type-id='type-id-12' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='896'>
<var-decl name='replacement_note' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='960'>
<var-decl name='fallback_encoding' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1024'>
<var-decl name='variants' type-id='type-id-21' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1088'>
<var-decl name='base' type-id='type-id-22' visibility='default'/>
</data-member>
</class-decl>
<class-decl name='cfgmux_format_option' size-in-bits='192' is-struct='yes' visibility='default' id='type-id-23'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='name' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='64'>
<var-decl name='values' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='128'>
<var-decl name='help' type-id='type-id-13' visibility='default'/>
</data-member>
</class-decl>
<class-decl name='cfgmux_input' size-in-bits='320' is-struct='yes' visibility='default' id='type-id-24'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='text' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='64'>
<var-decl name='end' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='128'>
<var-decl name='strict' type-id='type-id-1' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='136'>
<var-decl name='guessed' type-id='type-id-1' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='192'>
<var-decl name='depth' type-id='type-id-25' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='256'>
<var-decl name='user' type-id='type-id-19' visibility='default'/>
</data-member>
</class-decl>
<class-decl name='cfgmux_item' size-in-bits='576' is-struct='yes' visibility='default' id='type-id-26'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='text' type-id='type-id-27' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='128'>
<var-decl name='kind' type-id='type-id-28' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='160'>
<var-decl name='style' type-id='type-id-29' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='192'>
<var-decl name='role' type-id='type-id-30' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='224'>
<var-decl name='native' type-id='type-id-1' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='232'>
<var-decl name='binary' type-id='type-id-1' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='240'>
<var-decl name='inside_brackets' type-id='type-id-1' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='256'>
<var-decl name='spelling' type-id='type-id-27' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='384'>
<var-decl name='replaced' type-id='type-id-27' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='512'>
<var-decl name='repeated' type-id='type-id-1' visibility='default'/>
</data-member>
</class-decl>
<class-decl name='cfgmux_output' size-in-bits='960' is-struct='yes' visibility='default' id='type-id-31'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='at' type-id='type-id-32' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='64'>
<var-decl name='end' type-id='type-id-32' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='128'>
<var-decl name='grow' type-id='type-id-33' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='192'>
<var-decl name='newline' type-id='type-id-27' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='320'>
<var-decl name='indent' type-id='type-id-27' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='448'>
<var-decl name='edited' type-id='type-id-27' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='576'>
<var-decl name='unit' type-id='type-id-27' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='704'>
<var-decl name='encoding' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='768'>
<var-decl name='option' type-id='type-id-34' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='832'>
<var-decl name='note' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='896'>
<var-decl name='doubt' type-id='type-id-13' visibility='default'/>
</data-member>
</class-decl>
<class-decl name='cfgmux_spelling' size-in-bits='1536' is-struct='yes' visibility='default' id='type-id-35'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='shape' type-id='type-id-36' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='32'>
<var-decl name='traits' type-id='type-id-12' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='64'>
<var-decl name='style' type-id='type-id-29' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='128'>
<var-decl name='header' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='192'>
<var-decl name='newline' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='256'>
<var-decl name='indent' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='320'>
<var-decl name='comment_marker' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='384'>
<var-decl name='assign' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='448'>
<var-decl name='separator' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='512'>
<var-decl name='line_separator' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='576'>
<var-decl name='group_open' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='640'>
<var-decl name='group_close' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='704'>
<var-decl name='list_open' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='768'>
<var-decl name='list_separator' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='832'>
<var-decl name='list_close' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='896'>
<var-decl name='joiner' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='960'>
<var-decl name='root_section' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1024'>
<var-decl name='text_option' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1088'>
<var-decl name='name' type-id='type-id-37' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1152'>
<var-decl name='scalar' type-id='type-id-37' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1216'>
<var-decl name='free_text' type-id='type-id-37' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1280'>
<var-decl name='comment' type-id='type-id-37' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1344'>
<var-decl name='element_marker' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1408'>
<var-decl name='document_marker' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1472'>
<var-decl name='other_assign' type-id='type-id-13' visibility='default'/>
</data-member>
</class-decl>
<class-decl name='cfgmux_text' size-in-bits='128' is-struct='yes' visibility='default' id='type-id-38'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='data' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='64'>
<var-decl name='length' type-id='type-id-25' visibility='default'/>
</data-member>
</class-decl>
<typedef-decl name='__uint32_t' type-id='type-id-39' id='type-id-40'/>
<typedef-decl name='cfgmux_format' type-id='type-id-11' id='type-id-41'/>
<typedef-decl name='cfgmux_format_option' type-id='type-id-23' id='type-id-42'/>
<typedef-decl name='cfgmux_grammar' type-id='type-id-43' id='type-id-44'/>
<typedef-decl name='cfgmux_input' type-id='type-id-24' id='type-id-45'/>
<typedef-decl name='cfgmux_item' type-id='type-id-26' id='type-id-46'/>
<typedef-decl name='cfgmux_kind' type-id='type-id-3' id='type-id-28'/>
<typedef-decl name='cfgmux_output' type-id='type-id-31' id='type-id-47'/>
<typedef-decl name='cfgmux_reader' type-id='type-id-48' id='type-id-49'/>
<typedef-decl name='cfgmux_repeats' type-id='type-id-5' id='type-id-20'/>
<typedef-decl name='cfgmux_report' type-id='type-id-50' id='type-id-51'/>
<typedef-decl name='cfgmux_role' type-id='type-id-6' id='type-id-30'/>
<typedef-decl name='cfgmux_shape' type-id='type-id-7' id='type-id-36'/>
<typedef-decl name='cfgmux_spell_fn' type-id='type-id-52' id='type-id-53'/>
<typedef-decl name='cfgmux_spelling' type-id='type-id-35' id='type-id-54'/>
<typedef-decl name='cfgmux_status' type-id='type-id-8' id='type-id-55'/>
<typedef-decl name='cfgmux_style' type-id='type-id-9' id='type-id-29'/>
<typedef-decl name='cfgmux_text' type-id='type-id-38' id='type-id-27'/>
<typedef-decl name='size_t' type-id='type-id-56' id='type-id-25'/>
<typedef-decl name='uint32_t' type-id='type-id-40' id='type-id-12'/>
<type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='type-id-4'/>
<type-decl name='unsigned int' size-in-bits='32' id='type-id-39'/>
<type-decl name='unsigned long int' size-in-bits='64' id='type-id-56'/>
<pointer-type-def type-id='type-id-57' id='type-id-33'/>
<pointer-type-def type-id='type-id-58' id='type-id-17'/>
<pointer-type-def type-id='type-id-31' id='type-id-59'/>
<pointer-type-def type-id='type-id-47' id='type-id-60'/>
<pointer-type-def type-id='type-id-49' id='type-id-61'/>
<pointer-type-def type-id='type-id-51' id='type-id-62'/>
<pointer-type-def type-id='type-id-53' id='type-id-37'/>
<pointer-type-def type-id='type-id-2' id='type-id-32'/>
<qualified-type-def type-id='type-id-11' const='yes' id='type-id-63'/>
<qualified-type-def type-id='type-id-41' const='yes' id='type-id-64'/>
<pointer-type-def type-id='type-id-63' id='type-id-22'/>
<pointer-type-def type-id='type-id-64' id='type-id-65'/>
<qualified-type-def type-id='type-id-22' const='yes' id='type-id-66'/>
<pointer-type-def type-id='type-id-66' id='type-id-21'/>
<pointer-type-def type-id='type-id-65' id='type-id-67'/>
<qualified-type-def type-id='type-id-42' const='yes' id='type-id-68'/>
<pointer-type-def type-id='type-id-68' id='type-id-14'/>
<qualified-type-def type-id='type-id-44' const='yes' id='type-id-69'/>
<pointer-type-def type-id='type-id-69' id='type-id-70'/>
<qualified-type-def type-id='type-id-45' const='yes' id='type-id-71'/>
<pointer-type-def type-id='type-id-71' id='type-id-72'/>
<qualified-type-def type-id='type-id-46' const='yes' id='type-id-73'/>
<pointer-type-def type-id='type-id-73' id='type-id-74'/>
<qualified-type-def type-id='type-id-31' const='yes' id='type-id-75'/>
<pointer-type-def type-id='type-id-75' id='type-id-76'/>
<qualified-type-def type-id='type-id-54' const='yes' id='type-id-77'/>
<pointer-type-def type-id='type-id-77' id='type-id-18'/>
<qualified-type-def type-id='type-id-2' const='yes' id='type-id-78'/>
<pointer-type-def type-id='type-id-78' id='type-id-13'/>
<pointer-type-def type-id='type-id-79' id='type-id-34'/>
<pointer-type-def type-id='type-id-80' id='type-id-16'/>
<pointer-type-def type-id='type-id-81' id='type-id-15'/>
<pointer-type-def type-id='type-id-82' id='type-id-19'/>
<type-decl name='void' id='type-id-82'/>
<function-decl name='cfgmux_grammar_format' mangled-name='cfgmux_grammar_format' visibility='default' binding='global' elf-symbol-id='cfgmux_grammar_format'>
<parameter type-id='type-id-70'/>
<parameter type-id='type-id-67'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<class-decl name='cfgmux_grammar' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-43'/>
<class-decl name='cfgmux_reader' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-48'/>
<class-decl name='cfgmux_report' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-50'/>
<function-type id='type-id-57'>
<parameter type-id='type-id-59'/>
<parameter type-id='type-id-25'/>
<return type-id='type-id-1'/>
</function-type>
<function-type id='type-id-58'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-72'/>
<return type-id='type-id-1'/>
</function-type>
<function-type id='type-id-81'>
<parameter type-id='type-id-27'/>
<return type-id='type-id-27'/>
</function-type>
<function-type id='type-id-52'>
<parameter type-id='type-id-60'/>
<parameter type-id='type-id-74'/>
<return type-id='type-id-13'/>
</function-type>
<function-type id='type-id-79'>
<parameter type-id='type-id-76'/>
<parameter type-id='type-id-13'/>
<return type-id='type-id-13'/>
</function-type>
<function-type id='type-id-80'>
<parameter type-id='type-id-72'/>
<return type-id='type-id-10'/>
</function-type>
<enum-decl name='cfgmux_terminals' id='type-id-83'>
<underlying-type type-id='type-id-4'/>
<enumerator name='CFGMUX_CODE_POINTS' value='0'/>
<enumerator name='CFGMUX_BYTES' value='1'/>
</enum-decl>
<typedef-decl name='cfgmux_options' type-id='type-id-84' id='type-id-85'/>
<typedef-decl name='cfgmux_terminals' type-id='type-id-83' id='type-id-86'/>
<pointer-type-def type-id='type-id-44' id='type-id-87'/>
<pointer-type-def type-id='type-id-87' id='type-id-88'/>
<qualified-type-def type-id='type-id-85' const='yes' id='type-id-89'/>
<pointer-type-def type-id='type-id-89' id='type-id-90'/>
<function-decl name='cfgmux_grammar_load' mangled-name='cfgmux_grammar_load' visibility='default' binding='global' elf-symbol-id='cfgmux_grammar_load'>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-25'/>
<parameter type-id='type-id-86'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-88'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_grammar_load_file' mangled-name='cfgmux_grammar_load_file' visibility='default' binding='global' elf-symbol-id='cfgmux_grammar_load_file'>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-86'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-88'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_grammar_free' mangled-name='cfgmux_grammar_free' visibility='default' binding='global' elf-symbol-id='cfgmux_grammar_free'>
<parameter type-id='type-id-87'/>
<return type-id='type-id-82'/>
</function-decl>
<class-decl name='cfgmux_options' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-84'/>
<type-decl name='long int' size-in-bits='64' id='type-id-91'/>
<typedef-decl name='cfgmux_read_fn' type-id='type-id-92' id='type-id-93'/>
<typedef-decl name='ptrdiff_t' type-id='type-id-91' id='type-id-94'/>
<pointer-type-def type-id='type-id-93' id='type-id-95'/>
<function-decl name='cfgmux_grammar_match' mangled-name='cfgmux_grammar_match' visibility='default' binding='global' elf-symbol-id='cfgmux_grammar_match'>
<parameter type-id='type-id-70'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-25'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_grammar_match_from' mangled-name='cfgmux_grammar_match_from' visibility='default' binding='global' elf-symbol-id='cfgmux_grammar_match_from'>
<parameter type-id='type-id-70'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-95'/>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-type id='type-id-92'>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-25'/>
<return type-id='type-id-94'/>
</function-type>
<function-decl name='cfgmux_version' mangled-name='cfgmux_version' visibility='default' binding='global' elf-symbol-id='cfgmux_version'>
<return type-id='type-id-13'/>
</function-decl>
<enum-decl name='cfgmux_comment_place' id='type-id-96'>
<underlying-type type-id='type-id-4'/>
<enumerator name='CFGMUX_BEFORE' value='0'/>
<enumerator name='CFGMUX_TRAILING' value='1'/>
<enumerator name='CFGMUX_AT_END' value='2'/>
</enum-decl>
<typedef-decl name='cfgmux_comment_place' type-id='type-id-96' id='type-id-97'/>
<typedef-decl name='cfgmux_doc' type-id='type-id-98' id='type-id-99'/>
<typedef-decl name='cfgmux_node' type-id='type-id-100' id='type-id-101'/>
<pointer-type-def type-id='type-id-99' id='type-id-102'/>
<qualified-type-def type-id='type-id-101' const='yes' id='type-id-103'/>
<pointer-type-def type-id='type-id-103' id='type-id-104'/>
<function-decl name='cfgmux_set_comment' mangled-name='cfgmux_set_comment' visibility='default' binding='global' elf-symbol-id='cfgmux_set_comment'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-97'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<class-decl name='cfgmux_doc' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-98'/>
<class-decl name='cfgmux_node' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-100'/>
<class-decl name='cfgmux_report' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-105'/>
<function-decl name='cfgmux_delete' mangled-name='cfgmux_delete' visibility='default' binding='global' elf-symbol-id='cfgmux_delete'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_drop_replaced' mangled-name='cfgmux_drop_replaced' visibility='default' binding='global' elf-symbol-id='cfgmux_drop_replaced'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<pointer-type-def type-id='type-id-102' id='type-id-106'/>
<function-decl name='cfgmux_doc_new' mangled-name='cfgmux_doc_new' visibility='default' binding='global' elf-symbol-id='cfgmux_doc_new'>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-106'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<pointer-type-def type-id='type-id-104' id='type-id-107'/>
<function-decl name='cfgmux_move' mangled-name='cfgmux_move' visibility='default' binding='global' elf-symbol-id='cfgmux_move'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-27'/>
<parameter type-id='type-id-107'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_insert' mangled-name='cfgmux_insert' visibility='default' binding='global' elf-symbol-id='cfgmux_insert'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-27'/>
<parameter type-id='type-id-28'/>
<parameter type-id='type-id-27'/>
<parameter type-id='type-id-107'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<qualified-type-def type-id='type-id-13' const='yes' id='type-id-108'/>
<pointer-type-def type-id='type-id-108' id='type-id-109'/>
<function-decl name='cfgmux_set_list' mangled-name='cfgmux_set_list' visibility='default' binding='global' elf-symbol-id='cfgmux_set_list'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-109'/>
<parameter type-id='type-id-25'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_set_node' mangled-name='cfgmux_set_node' visibility='default' binding='global' elf-symbol-id='cfgmux_set_node'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<type-decl name='double' size-in-bits='64' id='type-id-110'/>
<typedef-decl name='__int64_t' type-id='type-id-91' id='type-id-111'/>
<typedef-decl name='__uint64_t' type-id='type-id-56' id='type-id-112'/>
<typedef-decl name='int64_t' type-id='type-id-111' id='type-id-113'/>
<typedef-decl name='uint64_t' type-id='type-id-112' id='type-id-114'/>
<function-decl name='cfgmux_set' mangled-name='cfgmux_set' visibility='default' binding='global' elf-symbol-id='cfgmux_set'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_append' mangled-name='cfgmux_append' visibility='default' binding='global' elf-symbol-id='cfgmux_append'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_set_as' mangled-name='cfgmux_set_as' visibility='default' binding='global' elf-symbol-id='cfgmux_set_as'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-28'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-107'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_append_as' mangled-name='cfgmux_append_as' visibility='default' binding='global' elf-symbol-id='cfgmux_append_as'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-28'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-107'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_set_int' mangled-name='cfgmux_set_int' visibility='default' binding='global' elf-symbol-id='cfgmux_set_int'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-113'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_set_real' mangled-name='cfgmux_set_real' visibility='default' binding='global' elf-symbol-id='cfgmux_set_real'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-110'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_set_bool' mangled-name='cfgmux_set_bool' visibility='default' binding='global' elf-symbol-id='cfgmux_set_bool'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-1'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_set_size' mangled-name='cfgmux_set_size' visibility='default' binding='global' elf-symbol-id='cfgmux_set_size'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-114'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_comment_of' mangled-name='cfgmux_comment_of' visibility='default' binding='global' elf-symbol-id='cfgmux_comment_of'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-97'/>
<return type-id='type-id-27'/>
</function-decl>
<class-decl name='cfgmux_token' size-in-bits='320' is-struct='yes' visibility='default' id='type-id-115'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='start' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='64'>
<var-decl name='end' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='128'>
<var-decl name='text' type-id='type-id-27' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='256'>
<var-decl name='kind' type-id='type-id-28' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='288'>
<var-decl name='style' type-id='type-id-29' visibility='default'/>
</data-member>
</class-decl>
<typedef-decl name='cfgmux_token' type-id='type-id-115' id='type-id-116'/>
<qualified-type-def type-id='type-id-116' const='yes' id='type-id-117'/>
<pointer-type-def type-id='type-id-117' id='type-id-118'/>
<function-decl name='cfgmux_read_type_tag' mangled-name='cfgmux_read_type_tag' visibility='default' binding='global' elf-symbol-id='cfgmux_read_type_tag'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-118'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_read_anchor' mangled-name='cfgmux_read_anchor' visibility='default' binding='global' elf-symbol-id='cfgmux_read_anchor'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-118'/>
<parameter type-id='type-id-118'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_read_find_anchor' mangled-name='cfgmux_read_find_anchor' visibility='default' binding='global' elf-symbol-id='cfgmux_read_find_anchor'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-118'/>
<return type-id='type-id-104'/>
</function-decl>
<function-decl name='cfgmux_read_alias' mangled-name='cfgmux_read_alias' visibility='default' binding='global' elf-symbol-id='cfgmux_read_alias'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-118'/>
<parameter type-id='type-id-118'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_read_merge_key' mangled-name='cfgmux_read_merge_key' visibility='default' binding='global' elf-symbol-id='cfgmux_read_merge_key'>
<parameter type-id='type-id-61'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_read_scalar' mangled-name='cfgmux_read_scalar' visibility='default' binding='global' elf-symbol-id='cfgmux_read_scalar'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-118'/>
<parameter type-id='type-id-118'/>
<return type-id='type-id-1'/>
</function-decl>
<enum-decl name='cfgmux_form' id='type-id-119'>
<underlying-type type-id='type-id-4'/>
<enumerator name='CFGMUX_BRACKETED' value='0'/>
<enumerator name='CFGMUX_HEADER' value='1'/>
<enumerator name='CFGMUX_DOTTED' value='2'/>
<enumerator name='CFGMUX_IMPLIED' value='3'/>
<enumerator name='CFGMUX_INDENTED' value='4'/>
<enumerator name='CFGMUX_DOCUMENTS' value='5'/>
</enum-decl>
<typedef-decl name='cfgmux_form' type-id='type-id-119' id='type-id-120'/>
<function-decl name='cfgmux_read_open' mangled-name='cfgmux_read_open' visibility='default' binding='global' elf-symbol-id='cfgmux_read_open'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-118'/>
<parameter type-id='type-id-118'/>
<parameter type-id='type-id-118'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_read_open_as' mangled-name='cfgmux_read_open_as' visibility='default' binding='global' elf-symbol-id='cfgmux_read_open_as'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-120'/>
<parameter type-id='type-id-118'/>
<parameter type-id='type-id-118'/>
<parameter type-id='type-id-118'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_read_close' mangled-name='cfgmux_read_close' visibility='default' binding='global' elf-symbol-id='cfgmux_read_close'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-13'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_read_text' mangled-name='cfgmux_read_text' visibility='default' binding='global' elf-symbol-id='cfgmux_read_text'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-118'/>
<return type-id='type-id-1'/>
</function-decl>
<enum-decl name='cfgmux_severity' id='type-id-121'>
<underlying-type type-id='type-id-4'/>
<enumerator name='CFGMUX_NOTE' value='0'/>
<enumerator name='CFGMUX_WARNING' value='1'/>
<enumerator name='CFGMUX_ERROR' value='2'/>
</enum-decl>
<typedef-decl name='cfgmux_severity' type-id='type-id-121' id='type-id-122'/>
<type-decl name='variadic parameter type' id='type-id-123'/>
<function-decl name='cfgmux_read_say' mangled-name='cfgmux_read_say' visibility='default' binding='global' elf-symbol-id='cfgmux_read_say'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-122'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-13'/>
<parameter is-variadic='yes'/>
<return type-id='type-id-82'/>
</function-decl>
<function-decl name='cfgmux_read_recover' mangled-name='cfgmux_read_recover' visibility='default' binding='global' elf-symbol-id='cfgmux_read_recover'>
<parameter type-id='type-id-61'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_read_foreign' mangled-name='cfgmux_read_foreign' visibility='default' binding='global' elf-symbol-id='cfgmux_read_foreign'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-13'/>
<return type-id='type-id-82'/>
</function-decl>
<function-decl name='cfgmux_read_doubt' mangled-name='cfgmux_read_doubt' visibility='default' binding='global' elf-symbol-id='cfgmux_read_doubt'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-13'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_read_expected' mangled-name='cfgmux_read_expected' visibility='default' binding='global' elf-symbol-id='cfgmux_read_expected'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-13'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_read_include' mangled-name='cfgmux_read_include' visibility='default' binding='global' elf-symbol-id='cfgmux_read_include'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-118'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_load' mangled-name='cfgmux_load' visibility='default' binding='global' elf-symbol-id='cfgmux_load'>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-25'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-106'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_load_from' mangled-name='cfgmux_load_from' visibility='default' binding='global' elf-symbol-id='cfgmux_load_from'>
<parameter type-id='type-id-95'/>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-106'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_load_file' mangled-name='cfgmux_load_file' visibility='default' binding='global' elf-symbol-id='cfgmux_load_file'>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-106'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_read_plain' mangled-name='cfgmux_read_plain' visibility='default' binding='global' elf-symbol-id='cfgmux_read_plain'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-2'/>
<parameter type-id='type-id-39'/>
<return type-id='type-id-13'/>
</function-decl>
<qualified-type-def type-id='type-id-49' const='yes' id='type-id-124'/>
<pointer-type-def type-id='type-id-124' id='type-id-125'/>
<function-decl name='cfgmux_read_comment' mangled-name='cfgmux_read_comment' visibility='default' binding='global' elf-symbol-id='cfgmux_read_comment'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-118'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_read_directive' mangled-name='cfgmux_read_directive' visibility='default' binding='global' elf-symbol-id='cfgmux_read_directive'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-118'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_read_entry_start' mangled-name='cfgmux_read_entry_start' visibility='default' binding='global' elf-symbol-id='cfgmux_read_entry_start'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-13'/>
<return type-id='type-id-82'/>
</function-decl>
<function-decl name='cfgmux_read_conversion_note' mangled-name='cfgmux_read_conversion_note' visibility='default' binding='global' elf-symbol-id='cfgmux_read_conversion_note'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-13'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_read_scratch' mangled-name='cfgmux_read_scratch' visibility='default' binding='global' elf-symbol-id='cfgmux_read_scratch'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-25'/>
<return type-id='type-id-32'/>
</function-decl>
<function-decl name='cfgmux_read_option' mangled-name='cfgmux_read_option' visibility='default' binding='global' elf-symbol-id='cfgmux_read_option'>
<parameter type-id='type-id-125'/>
<parameter type-id='type-id-13'/>
<return type-id='type-id-13'/>
</function-decl>
<function-decl name='cfgmux_read_wants_text' mangled-name='cfgmux_read_wants_text' visibility='default' binding='global' elf-symbol-id='cfgmux_read_wants_text'>
<parameter type-id='type-id-125'/>
<return type-id='type-id-1'/>
</function-decl>
<pointer-type-def type-id='type-id-120' id='type-id-126'/>
<pointer-type-def type-id='type-id-13' id='type-id-127'/>
<function-decl name='cfgmux_read_find' mangled-name='cfgmux_read_find' visibility='default' binding='global' elf-symbol-id='cfgmux_read_find'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-118'/>
<parameter type-id='type-id-126'/>
<parameter type-id='type-id-127'/>
<return type-id='type-id-104'/>
</function-decl>
<function-decl name='cfgmux_read_reopen' mangled-name='cfgmux_read_reopen' visibility='default' binding='global' elf-symbol-id='cfgmux_read_reopen'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-120'/>
<parameter type-id='type-id-118'/>
<parameter type-id='type-id-118'/>
<return type-id='type-id-1'/>
</function-decl>
<pointer-type-def type-id='type-id-1' id='type-id-128'/>
<pointer-type-def type-id='type-id-27' id='type-id-129'/>
<function-decl name='cfgmux_read_substitute' mangled-name='cfgmux_read_substitute' visibility='default' binding='global' elf-symbol-id='cfgmux_read_substitute'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-118'/>
<parameter type-id='type-id-129'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_read_reference' mangled-name='cfgmux_read_reference' visibility='default' binding='global' elf-symbol-id='cfgmux_read_reference'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-118'/>
<parameter type-id='type-id-129'/>
<parameter type-id='type-id-128'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_read_variable' mangled-name='cfgmux_read_variable' visibility='default' binding='global' elf-symbol-id='cfgmux_read_variable'>
<parameter type-id='type-id-61'/>
<parameter type-id='type-id-118'/>
<parameter type-id='type-id-118'/>
<return type-id='type-id-1'/>
</function-decl>
<enum-decl name='cfgmux_difference' id='type-id-130'>
<underlying-type type-id='type-id-4'/>
<enumerator name='CFGMUX_CHANGED' value='0'/>
<enumerator name='CFGMUX_REMOVED' value='1'/>
<enumerator name='CFGMUX_ADDED' value='2'/>
<enumerator name='CFGMUX_MOVED' value='3'/>
</enum-decl>
<typedef-decl name='cfgmux_difference' type-id='type-id-130' id='type-id-131'/>
<typedef-decl name='cfgmux_difference_fn' type-id='type-id-132' id='type-id-133'/>
<pointer-type-def type-id='type-id-133' id='type-id-134'/>
<function-decl name='cfgmux_diff' mangled-name='cfgmux_diff' visibility='default' binding='global' elf-symbol-id='cfgmux_diff'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-134'/>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-type id='type-id-132'>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-131'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-104'/>
<return type-id='type-id-55'/>
</function-type>
<typedef-decl name='cfgmux_file_fn' type-id='type-id-135' id='type-id-136'/>
<pointer-type-def type-id='type-id-136' id='type-id-137'/>
<function-decl name='cfgmux_each_file' mangled-name='cfgmux_each_file' visibility='default' binding='global' elf-symbol-id='cfgmux_each_file'>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-137'/>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-type id='type-id-135'>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-13'/>
<return type-id='type-id-55'/>
</function-type>
<function-decl name='cfgmux_merge' mangled-name='cfgmux_merge' visibility='default' binding='global' elf-symbol-id='cfgmux_merge'>
<parameter type-id='type-id-106'/>
<parameter type-id='type-id-25'/>
<parameter type-id='type-id-106'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<enum-decl name='cfgmux_layer' id='type-id-138'>
<underlying-type type-id='type-id-4'/>
<enumerator name='CFGMUX_DEFAULTS' value='0'/>
<enumerator name='CFGMUX_REQUIRED_FILE' value='1'/>
<enumerator name='CFGMUX_OPTIONAL_FILE' value='2'/>
<enumerator name='CFGMUX_FILE_PATTERN' value='3'/>
<enumerator name='CFGMUX_SYSTEM_FILES' value='4'/>
<enumerator name='CFGMUX_USER_FILES' value='5'/>
<enumerator name='CFGMUX_ENVIRONMENT_PREFIX' value='6'/>
<enumerator name='CFGMUX_ASSIGNMENT' value='7'/>
</enum-decl>
<typedef-decl name='cfgmux_layer' type-id='type-id-138' id='type-id-139'/>
<typedef-decl name='cfgmux_stack' type-id='type-id-140' id='type-id-141'/>
<typedef-decl name='cfgmux_storage' type-id='type-id-142' id='type-id-143'/>
<pointer-type-def type-id='type-id-141' id='type-id-144'/>
<pointer-type-def type-id='type-id-143' id='type-id-145'/>
<pointer-type-def type-id='type-id-145' id='type-id-146'/>
<class-decl name='cfgmux_storage' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-142'/>
<class-decl name='cfgmux_stack' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-140'/>
<function-decl name='cfgmux_stack_new' mangled-name='cfgmux_stack_new' visibility='default' binding='global' elf-symbol-id='cfgmux_stack_new'>
<parameter type-id='type-id-90'/>
<return type-id='type-id-144'/>
</function-decl>
<function-decl name='cfgmux_stack_free' mangled-name='cfgmux_stack_free' visibility='default' binding='global' elf-symbol-id='cfgmux_stack_free'>
<parameter type-id='type-id-144'/>
<return type-id='type-id-82'/>
</function-decl>
<function-decl name='cfgmux_stack_add' mangled-name='cfgmux_stack_add' visibility='default' binding='global' elf-symbol-id='cfgmux_stack_add'>
<parameter type-id='type-id-144'/>
<parameter type-id='type-id-139'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-13'/>
<return type-id='type-id-82'/>
</function-decl>
<function-decl name='cfgmux_stack_load' mangled-name='cfgmux_stack_load' visibility='default' binding='global' elf-symbol-id='cfgmux_stack_load'>
<parameter type-id='type-id-144'/>
<parameter type-id='type-id-106'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_stack_bind' mangled-name='cfgmux_stack_bind' visibility='default' binding='global' elf-symbol-id='cfgmux_stack_bind'>
<parameter type-id='type-id-144'/>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-25'/>
<parameter type-id='type-id-146'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_stack_changed' mangled-name='cfgmux_stack_changed' visibility='default' binding='global' elf-symbol-id='cfgmux_stack_changed'>
<parameter type-id='type-id-144'/>
<return type-id='type-id-1'/>
</function-decl>
<function-decl name='cfgmux_load_layers' mangled-name='cfgmux_load_layers' visibility='default' binding='global' elf-symbol-id='cfgmux_load_layers'>
<parameter type-id='type-id-109'/>
<parameter type-id='type-id-25'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-106'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_format_for' mangled-name='cfgmux_format_for' visibility='default' binding='global' elf-symbol-id='cfgmux_format_for'>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-13'/>
<return type-id='type-id-65'/>
</function-decl>
<enum-decl name='cfgmux_limit' id='type-id-147'>
<underlying-type type-id='type-id-4'/>
<enumerator name='CFGMUX_MAX_INPUT' value='0'/>
<enumerator name='CFGMUX_MAX_DEPTH' value='1'/>
<enumerator name='CFGMUX_MAX_INCLUDE_DEPTH' value='2'/>
<enumerator name='CFGMUX_MAX_INCLUDES' value='3'/>
<enumerator name='CFGMUX_MAX_EXPANSION' value='4'/>
<enumerator name='CFGMUX_MAX_ERRORS' value='5'/>
<enumerator name='CFGMUX_MAX_WORK' value='6'/>
</enum-decl>
<typedef-decl name='cfgmux_allocate_fn' type-id='type-id-148' id='type-id-149'/>
<typedef-decl name='cfgmux_limit' type-id='type-id-147' id='type-id-150'/>
<typedef-decl name='cfgmux_variable_fn' type-id='type-id-151' id='type-id-152'/>
<pointer-type-def type-id='type-id-149' id='type-id-153'/>
<pointer-type-def type-id='type-id-85' id='type-id-154'/>
<pointer-type-def type-id='type-id-152' id='type-id-155'/>
<class-decl name='cfgmux_node' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-156'/>
<function-decl name='cfgmux_options_new' mangled-name='cfgmux_options_new' visibility='default' binding='global' elf-symbol-id='cfgmux_options_new'>
<return type-id='type-id-154'/>
</function-decl>
<function-decl name='cfgmux_options_new_with' mangled-name='cfgmux_options_new_with' visibility='default' binding='global' elf-symbol-id='cfgmux_options_new_with'>
<parameter type-id='type-id-153'/>
<parameter type-id='type-id-19'/>
<return type-id='type-id-154'/>
</function-decl>
<function-decl name='cfgmux_options_free' mangled-name='cfgmux_options_free' visibility='default' binding='global' elf-symbol-id='cfgmux_options_free'>
<parameter type-id='type-id-154'/>
<return type-id='type-id-82'/>
</function-decl>
<function-decl name='cfgmux_options_set_flags' mangled-name='cfgmux_options_set_flags' visibility='default' binding='global' elf-symbol-id='cfgmux_options_set_flags'>
<parameter type-id='type-id-154'/>
<parameter type-id='type-id-39'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_options_set_limit' mangled-name='cfgmux_options_set_limit' visibility='default' binding='global' elf-symbol-id='cfgmux_options_set_limit'>
<parameter type-id='type-id-154'/>
<parameter type-id='type-id-150'/>
<parameter type-id='type-id-25'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_options_set_variable' mangled-name='cfgmux_options_set_variable' visibility='default' binding='global' elf-symbol-id='cfgmux_options_set_variable'>
<parameter type-id='type-id-154'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_options_set_variable_lookup' mangled-name='cfgmux_options_set_variable_lookup' visibility='default' binding='global' elf-symbol-id='cfgmux_options_set_variable_lookup'>
<parameter type-id='type-id-154'/>
<parameter type-id='type-id-155'/>
<parameter type-id='type-id-19'/>
<return type-id='type-id-82'/>
</function-decl>
<function-type id='type-id-151'>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-13'/>
<return type-id='type-id-104'/>
</function-type>
<function-type id='type-id-148'>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-25'/>
<return type-id='type-id-19'/>
</function-type>
<function-decl name='cfgmux_options_add_format' mangled-name='cfgmux_options_add_format' visibility='default' binding='global' elf-symbol-id='cfgmux_options_add_format'>
<parameter type-id='type-id-154'/>
<parameter type-id='type-id-65'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_options_add_format_' mangled-name='cfgmux_options_add_format_' visibility='default' binding='global' elf-symbol-id='cfgmux_options_add_format_'>
<parameter type-id='type-id-154'/>
<parameter type-id='type-id-65'/>
<parameter type-id='type-id-62'/>
<parameter type-id='type-id-12'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_format_at' mangled-name='cfgmux_format_at' visibility='default' binding='global' elf-symbol-id='cfgmux_format_at'>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-25'/>
<return type-id='type-id-65'/>
</function-decl>
<function-decl name='cfgmux_options_set' mangled-name='cfgmux_options_set' visibility='default' binding='global' elf-symbol-id='cfgmux_options_set'>
<parameter type-id='type-id-154'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<typedef-decl name='cfgmux_visit_fn' type-id='type-id-157' id='type-id-158'/>
<pointer-type-def type-id='type-id-158' id='type-id-159'/>
<function-decl name='cfgmux_get_node' mangled-name='cfgmux_get_node' visibility='default' binding='global' elf-symbol-id='cfgmux_get_node'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-107'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_get_list' mangled-name='cfgmux_get_list' visibility='default' binding='global' elf-symbol-id='cfgmux_get_list'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-107'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_each_parameter' mangled-name='cfgmux_each_parameter' visibility='default' binding='global' elf-symbol-id='cfgmux_each_parameter'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-159'/>
<parameter type-id='type-id-19'/>
<return type-id='type-id-55'/>
</function-decl>
<function-type id='type-id-157'>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-104'/>
<return type-id='type-id-55'/>
</function-type>
<array-type-def dimensions='1' type-id='type-id-110' size-in-bits='256' id='type-id-160'>
<subrange length='4' type-id='type-id-56' id='type-id-161'/>
</array-type-def>
<type-decl name='short int' size-in-bits='16' id='type-id-162'/>
<class-decl name='cfgmux_datetime' size-in-bits='160' is-struct='yes' visibility='default' id='type-id-163'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='has_date' type-id='type-id-1' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='8'>
<var-decl name='has_time' type-id='type-id-1' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='16'>
<var-decl name='has_offset' type-id='type-id-1' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='32'>
<var-decl name='year' type-id='type-id-164' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='48'>
<var-decl name='month' type-id='type-id-165' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='56'>
<var-decl name='day' type-id='type-id-165' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='64'>
<var-decl name='hour' type-id='type-id-165' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='72'>
<var-decl name='minute' type-id='type-id-165' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='80'>
<var-decl name='second' type-id='type-id-165' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='96'>
<var-decl name='offset' type-id='type-id-166' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='128'>
<var-decl name='nanosecond' type-id='type-id-12' visibility='default'/>
</data-member>
</class-decl>
<class-decl name='cfgmux_enum' size-in-bits='128' is-struct='yes' visibility='default' id='type-id-167'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='word' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='64'>
<var-decl name='value' type-id='type-id-10' visibility='default'/>
</data-member>
</class-decl>
<class-decl name='cfgmux_ipv4' size-in-bits='40' is-struct='yes' visibility='default' id='type-id-168'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='bytes' type-id='type-id-169' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='32'>
<var-decl name='prefix' type-id='type-id-165' visibility='default'/>
</data-member>
</class-decl>
<class-decl name='cfgmux_ipv6' size-in-bits='136' is-struct='yes' visibility='default' id='type-id-170'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='bytes' type-id='type-id-171' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='128'>
<var-decl name='prefix' type-id='type-id-165' visibility='default'/>
</data-member>
</class-decl>
<class-decl name='cfgmux_mac' size-in-bits='48' is-struct='yes' visibility='default' id='type-id-172'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='bytes' type-id='type-id-173' visibility='default'/>
</data-member>
</class-decl>
<class-decl name='cfgmux_vector' size-in-bits='320' is-struct='yes' visibility='default' id='type-id-174'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='count' type-id='type-id-25' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='64'>
<var-decl name='values' type-id='type-id-160' visibility='default'/>
</data-member>
</class-decl>
<typedef-decl name='__int16_t' type-id='type-id-162' id='type-id-175'/>
<typedef-decl name='__uint16_t' type-id='type-id-176' id='type-id-177'/>
<typedef-decl name='__uint8_t' type-id='type-id-178' id='type-id-179'/>
<typedef-decl name='cfgmux_datetime' type-id='type-id-163' id='type-id-180'/>
<typedef-decl name='cfgmux_enum' type-id='type-id-167' id='type-id-181'/>
<typedef-decl name='cfgmux_ipv4' type-id='type-id-168' id='type-id-182'/>
<typedef-decl name='cfgmux_ipv6' type-id='type-id-170' id='type-id-183'/>
<typedef-decl name='cfgmux_mac' type-id='type-id-172' id='type-id-184'/>
<typedef-decl name='cfgmux_vector' type-id='type-id-174' id='type-id-185'/>
<typedef-decl name='int16_t' type-id='type-id-175' id='type-id-166'/>
<typedef-decl name='uint16_t' type-id='type-id-177' id='type-id-164'/>
<typedef-decl name='uint8_t' type-id='type-id-179' id='type-id-165'/>
<array-type-def dimensions='1' type-id='type-id-165' size-in-bits='128' id='type-id-171'>
<subrange length='16' type-id='type-id-56' id='type-id-186'/>
</array-type-def>
<array-type-def dimensions='1' type-id='type-id-165' size-in-bits='32' id='type-id-169'>
<subrange length='4' type-id='type-id-56' id='type-id-161'/>
</array-type-def>
<array-type-def dimensions='1' type-id='type-id-165' size-in-bits='48' id='type-id-173'>
<subrange length='6' type-id='type-id-56' id='type-id-187'/>
</array-type-def>
<type-decl name='unsigned char' size-in-bits='8' id='type-id-178'/>
<type-decl name='unsigned short int' size-in-bits='16' id='type-id-176'/>
<pointer-type-def type-id='type-id-180' id='type-id-188'/>
<pointer-type-def type-id='type-id-182' id='type-id-189'/>
<pointer-type-def type-id='type-id-183' id='type-id-190'/>
<pointer-type-def type-id='type-id-184' id='type-id-191'/>
<pointer-type-def type-id='type-id-185' id='type-id-192'/>
<qualified-type-def type-id='type-id-181' const='yes' id='type-id-193'/>
<pointer-type-def type-id='type-id-193' id='type-id-194'/>
<pointer-type-def type-id='type-id-110' id='type-id-195'/>
<pointer-type-def type-id='type-id-10' id='type-id-196'/>
<pointer-type-def type-id='type-id-113' id='type-id-197'/>
<pointer-type-def type-id='type-id-114' id='type-id-198'/>
<function-decl name='cfgmux_get_text' mangled-name='cfgmux_get_text' visibility='default' binding='global' elf-symbol-id='cfgmux_get_text'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-129'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_get_string' mangled-name='cfgmux_get_string' visibility='default' binding='global' elf-symbol-id='cfgmux_get_string'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-127'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_get_bool' mangled-name='cfgmux_get_bool' visibility='default' binding='global' elf-symbol-id='cfgmux_get_bool'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-128'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_get_int' mangled-name='cfgmux_get_int' visibility='default' binding='global' elf-symbol-id='cfgmux_get_int'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-197'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_get_int_within' mangled-name='cfgmux_get_int_within' visibility='default' binding='global' elf-symbol-id='cfgmux_get_int_within'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-10'/>
<parameter type-id='type-id-10'/>
<parameter type-id='type-id-196'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_get_real' mangled-name='cfgmux_get_real' visibility='default' binding='global' elf-symbol-id='cfgmux_get_real'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-195'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_get_size' mangled-name='cfgmux_get_size' visibility='default' binding='global' elf-symbol-id='cfgmux_get_size'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-198'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_get_bandwidth' mangled-name='cfgmux_get_bandwidth' visibility='default' binding='global' elf-symbol-id='cfgmux_get_bandwidth'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-198'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_get_duration' mangled-name='cfgmux_get_duration' visibility='default' binding='global' elf-symbol-id='cfgmux_get_duration'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-195'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_get_datetime' mangled-name='cfgmux_get_datetime' visibility='default' binding='global' elf-symbol-id='cfgmux_get_datetime'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-188'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_get_ipv4' mangled-name='cfgmux_get_ipv4' visibility='default' binding='global' elf-symbol-id='cfgmux_get_ipv4'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-189'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_get_ipv6' mangled-name='cfgmux_get_ipv6' visibility='default' binding='global' elf-symbol-id='cfgmux_get_ipv6'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-190'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_get_mac' mangled-name='cfgmux_get_mac' visibility='default' binding='global' elf-symbol-id='cfgmux_get_mac'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-191'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_get_vector' mangled-name='cfgmux_get_vector' visibility='default' binding='global' elf-symbol-id='cfgmux_get_vector'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-192'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_get_enum' mangled-name='cfgmux_get_enum' visibility='default' binding='global' elf-symbol-id='cfgmux_get_enum'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-194'/>
<parameter type-id='type-id-196'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<pointer-type-def type-id='type-id-109' id='type-id-199'/>
<pointer-type-def type-id='type-id-25' id='type-id-200'/>
<function-decl name='cfgmux_get_strings' mangled-name='cfgmux_get_strings' visibility='default' binding='global' elf-symbol-id='cfgmux_get_strings'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-199'/>
<parameter type-id='type-id-200'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_each' mangled-name='cfgmux_each' visibility='default' binding='global' elf-symbol-id='cfgmux_each'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-39'/>
<parameter type-id='type-id-159'/>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_search' mangled-name='cfgmux_search' visibility='default' binding='global' elf-symbol-id='cfgmux_search'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<return type-id='type-id-104'/>
</function-decl>
<array-type-def dimensions='1' type-id='type-id-2' size-in-bits='8' id='type-id-201'>
<subrange length='1' type-id='type-id-56' id='type-id-202'/>
</array-type-def>
<array-type-def dimensions='1' type-id='type-id-2' size-in-bits='160' id='type-id-203'>
<subrange length='20' type-id='type-id-56' id='type-id-204'/>
</array-type-def>
<type-decl name='signed char' size-in-bits='8' id='type-id-205'/>
<class-decl name='_IO_FILE' size-in-bits='1728' is-struct='yes' visibility='default' id='type-id-206'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='_flags' type-id='type-id-10' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='64'>
<var-decl name='_IO_read_ptr' type-id='type-id-32' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='128'>
<var-decl name='_IO_read_end' type-id='type-id-32' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='192'>
<var-decl name='_IO_read_base' type-id='type-id-32' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='256'>
<var-decl name='_IO_write_base' type-id='type-id-32' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='320'>
<var-decl name='_IO_write_ptr' type-id='type-id-32' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='384'>
<var-decl name='_IO_write_end' type-id='type-id-32' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='448'>
<var-decl name='_IO_buf_base' type-id='type-id-32' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='512'>
<var-decl name='_IO_buf_end' type-id='type-id-32' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='576'>
<var-decl name='_IO_save_base' type-id='type-id-32' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='640'>
<var-decl name='_IO_backup_base' type-id='type-id-32' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='704'>
<var-decl name='_IO_save_end' type-id='type-id-32' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='768'>
<var-decl name='_markers' type-id='type-id-207' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='832'>
<var-decl name='_chain' type-id='type-id-208' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='896'>
<var-decl name='_fileno' type-id='type-id-10' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='928'>
<var-decl name='_flags2' type-id='type-id-10' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='960'>
<var-decl name='_old_offset' type-id='type-id-209' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1024'>
<var-decl name='_cur_column' type-id='type-id-176' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1040'>
<var-decl name='_vtable_offset' type-id='type-id-205' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1048'>
<var-decl name='_shortbuf' type-id='type-id-201' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1088'>
<var-decl name='_lock' type-id='type-id-210' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1152'>
<var-decl name='_offset' type-id='type-id-211' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1216'>
<var-decl name='_codecvt' type-id='type-id-212' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1280'>
<var-decl name='_wide_data' type-id='type-id-213' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1344'>
<var-decl name='_freeres_list' type-id='type-id-208' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1408'>
<var-decl name='_freeres_buf' type-id='type-id-19' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1472'>
<var-decl name='__pad5' type-id='type-id-25' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1536'>
<var-decl name='_mode' type-id='type-id-10' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='1568'>
<var-decl name='_unused2' type-id='type-id-203' visibility='default'/>
</data-member>
</class-decl>
<typedef-decl name='FILE' type-id='type-id-206' id='type-id-214'/>
<typedef-decl name='_IO_lock_t' type-id='type-id-82' id='type-id-215'/>
<typedef-decl name='__off64_t' type-id='type-id-91' id='type-id-211'/>
<typedef-decl name='__off_t' type-id='type-id-91' id='type-id-209'/>
<pointer-type-def type-id='type-id-214' id='type-id-216'/>
<pointer-type-def type-id='type-id-206' id='type-id-208'/>
<pointer-type-def type-id='type-id-217' id='type-id-212'/>
<pointer-type-def type-id='type-id-215' id='type-id-210'/>
<pointer-type-def type-id='type-id-218' id='type-id-207'/>
<pointer-type-def type-id='type-id-219' id='type-id-213'/>
<qualified-type-def type-id='type-id-51' const='yes' id='type-id-220'/>
<pointer-type-def type-id='type-id-220' id='type-id-221'/>
<class-decl name='_IO_codecvt' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-217'/>
<class-decl name='_IO_marker' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-218'/>
<class-decl name='_IO_wide_data' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-219'/>
<class-decl name='cfgmux_report' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-222'/>
<function-decl name='cfgmux_report_print' mangled-name='cfgmux_report_print' visibility='default' binding='global' elf-symbol-id='cfgmux_report_print'>
<parameter type-id='type-id-221'/>
<parameter type-id='type-id-216'/>
<return type-id='type-id-82'/>
</function-decl>
<class-decl name='cfgmux_message' size-in-bits='576' is-struct='yes' visibility='default' id='type-id-223'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='severity' type-id='type-id-122' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='32'>
<var-decl name='attached' type-id='type-id-1' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='64'>
<var-decl name='code' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='128'>
<var-decl name='file' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='192'>
<var-decl name='line' type-id='type-id-25' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='256'>
<var-decl name='column' type-id='type-id-25' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='320'>
<var-decl name='path' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='384'>
<var-decl name='text' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='448'>
<var-decl name='excerpt' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='512'>
<var-decl name='caret' type-id='type-id-25' visibility='default'/>
</data-member>
</class-decl>
<typedef-decl name='cfgmux_message' type-id='type-id-223' id='type-id-224'/>
<typedef-decl name='cfgmux_message_fn' type-id='type-id-225' id='type-id-226'/>
<pointer-type-def type-id='type-id-226' id='type-id-227'/>
<qualified-type-def type-id='type-id-224' const='yes' id='type-id-228'/>
<pointer-type-def type-id='type-id-228' id='type-id-229'/>
<function-decl name='cfgmux_status_name' mangled-name='cfgmux_status_name' visibility='default' binding='global' elf-symbol-id='cfgmux_status_name'>
<parameter type-id='type-id-55'/>
<return type-id='type-id-13'/>
</function-decl>
<function-decl name='cfgmux_report_new' mangled-name='cfgmux_report_new' visibility='default' binding='global' elf-symbol-id='cfgmux_report_new'>
<return type-id='type-id-62'/>
</function-decl>
<function-decl name='cfgmux_report_new_with' mangled-name='cfgmux_report_new_with' visibility='default' binding='global' elf-symbol-id='cfgmux_report_new_with'>
<parameter type-id='type-id-153'/>
<parameter type-id='type-id-19'/>
<return type-id='type-id-62'/>
</function-decl>
<function-decl name='cfgmux_report_clear' mangled-name='cfgmux_report_clear' visibility='default' binding='global' elf-symbol-id='cfgmux_report_clear'>
<parameter type-id='type-id-62'/>
<return type-id='type-id-82'/>
</function-decl>
<function-decl name='cfgmux_report_free' mangled-name='cfgmux_report_free' visibility='default' binding='global' elf-symbol-id='cfgmux_report_free'>
<parameter type-id='type-id-62'/>
<return type-id='type-id-82'/>
</function-decl>
<function-decl name='cfgmux_report_set_handler' mangled-name='cfgmux_report_set_handler' visibility='default' binding='global' elf-symbol-id='cfgmux_report_set_handler'>
<parameter type-id='type-id-62'/>
<parameter type-id='type-id-227'/>
<parameter type-id='type-id-19'/>
<return type-id='type-id-82'/>
</function-decl>
<function-decl name='cfgmux_report_at' mangled-name='cfgmux_report_at' visibility='default' binding='global' elf-symbol-id='cfgmux_report_at'>
<parameter type-id='type-id-221'/>
<parameter type-id='type-id-25'/>
<return type-id='type-id-229'/>
</function-decl>
<function-type id='type-id-225'>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-229'/>
<return type-id='type-id-82'/>
</function-type>
<function-decl name='cfgmux_report_add' mangled-name='cfgmux_report_add' visibility='default' binding='global' elf-symbol-id='cfgmux_report_add'>
<parameter type-id='type-id-62'/>
<parameter type-id='type-id-122'/>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<parameter is-variadic='yes'/>
<return type-id='type-id-82'/>
</function-decl>
<pointer-type-def type-id='type-id-32' id='type-id-230'/>
<qualified-type-def type-id='type-id-99' const='yes' id='type-id-231'/>
<pointer-type-def type-id='type-id-231' id='type-id-232'/>
<function-decl name='cfgmux_save_stream' mangled-name='cfgmux_save_stream' visibility='default' binding='global' elf-symbol-id='cfgmux_save_stream'>
<parameter type-id='type-id-232'/>
<parameter type-id='type-id-216'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_save_node' mangled-name='cfgmux_save_node' visibility='default' binding='global' elf-symbol-id='cfgmux_save_node'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-216'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_save' mangled-name='cfgmux_save' visibility='default' binding='global' elf-symbol-id='cfgmux_save'>
<parameter type-id='type-id-232'/>
<parameter type-id='type-id-230'/>
<parameter type-id='type-id-200'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_save_node_to_memory' mangled-name='cfgmux_save_node_to_memory' visibility='default' binding='global' elf-symbol-id='cfgmux_save_node_to_memory'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-230'/>
<parameter type-id='type-id-200'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_save_file' mangled-name='cfgmux_save_file' visibility='default' binding='global' elf-symbol-id='cfgmux_save_file'>
<parameter type-id='type-id-102'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<typedef-decl name='cfgmux_schema' type-id='type-id-233' id='type-id-234'/>
<qualified-type-def type-id='type-id-234' const='yes' id='type-id-235'/>
<pointer-type-def type-id='type-id-235' id='type-id-236'/>
<function-decl name='cfgmux_options_set_schema' mangled-name='cfgmux_options_set_schema' visibility='default' binding='global' elf-symbol-id='cfgmux_options_set_schema'>
<parameter type-id='type-id-154'/>
<parameter type-id='type-id-236'/>
<return type-id='type-id-82'/>
</function-decl>
<class-decl name='cfgmux_schema' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-233'/>
<function-decl name='cfgmux_dispatch' mangled-name='cfgmux_dispatch' visibility='default' binding='global' elf-symbol-id='cfgmux_dispatch'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-236'/>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_bind' mangled-name='cfgmux_bind' visibility='default' binding='global' elf-symbol-id='cfgmux_bind'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-236'/>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-25'/>
<parameter type-id='type-id-146'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_storage_free' mangled-name='cfgmux_storage_free' visibility='default' binding='global' elf-symbol-id='cfgmux_storage_free'>
<parameter type-id='type-id-145'/>
<return type-id='type-id-82'/>
</function-decl>
<enum-decl name='cfgmux_type' id='type-id-237'>
<underlying-type type-id='type-id-4'/>
<enumerator name='CFGMUX_TYPE_NONE' value='0'/>
<enumerator name='CFGMUX_TYPE_STRING' value='1'/>
<enumerator name='CFGMUX_TYPE_BOOL' value='2'/>
<enumerator name='CFGMUX_TYPE_INT' value='3'/>
<enumerator name='CFGMUX_TYPE_REAL' value='4'/>
<enumerator name='CFGMUX_TYPE_SIZE' value='5'/>
<enumerator name='CFGMUX_TYPE_BANDWIDTH' value='6'/>
<enumerator name='CFGMUX_TYPE_DURATION' value='7'/>
<enumerator name='CFGMUX_TYPE_IPV4' value='8'/>
<enumerator name='CFGMUX_TYPE_IPV6' value='9'/>
<enumerator name='CFGMUX_TYPE_MAC' value='10'/>
<enumerator name='CFGMUX_TYPE_VECTOR' value='11'/>
<enumerator name='CFGMUX_TYPE_VEC2' value='12'/>
<enumerator name='CFGMUX_TYPE_VEC3' value='13'/>
<enumerator name='CFGMUX_TYPE_VEC4' value='14'/>
<enumerator name='CFGMUX_TYPE_ENUM' value='15'/>
<enumerator name='CFGMUX_TYPE_GROUP' value='16'/>
<enumerator name='CFGMUX_TYPE_LISTING' value='17'/>
<enumerator name='CFGMUX_TYPE_DATETIME' value='18'/>
</enum-decl>
<class-decl name='cfgmux_event' size-in-bits='768' is-struct='yes' visibility='default' id='type-id-238'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='name' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='64'>
<var-decl name='type' type-id='type-id-239' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='128'>
<var-decl name='value' type-id='type-id-240' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='448'>
<var-decl name='text' type-id='type-id-27' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='576'>
<var-decl name='node' type-id='type-id-104' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='640'>
<var-decl name='is_default' type-id='type-id-1' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='704'>
<var-decl name='block' type-id='type-id-19' visibility='default'/>
</data-member>
</class-decl>
<typedef-decl name='cfgmux_event' type-id='type-id-238' id='type-id-241'/>
<typedef-decl name='cfgmux_type' type-id='type-id-237' id='type-id-239'/>
<typedef-decl name='cfgmux_value' type-id='type-id-242' id='type-id-240'/>
<union-decl name='cfgmux_value' size-in-bits='320' visibility='default' id='type-id-242'>
<data-member access='public'>
<var-decl name='string' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public'>
<var-decl name='boolean' type-id='type-id-1' visibility='default'/>
</data-member>
<data-member access='public'>
<var-decl name='integer' type-id='type-id-113' visibility='default'/>
</data-member>
<data-member access='public'>
<var-decl name='real' type-id='type-id-110' visibility='default'/>
</data-member>
<data-member access='public'>
<var-decl name='bytes' type-id='type-id-114' visibility='default'/>
</data-member>
<data-member access='public'>
<var-decl name='bits_per_second' type-id='type-id-114' visibility='default'/>
</data-member>
<data-member access='public'>
<var-decl name='seconds' type-id='type-id-110' visibility='default'/>
</data-member>
<data-member access='public'>
<var-decl name='ipv4' type-id='type-id-182' visibility='default'/>
</data-member>
<data-member access='public'>
<var-decl name='ipv6' type-id='type-id-183' visibility='default'/>
</data-member>
<data-member access='public'>
<var-decl name='mac' type-id='type-id-184' visibility='default'/>
</data-member>
<data-member access='public'>
<var-decl name='vector' type-id='type-id-185' visibility='default'/>
</data-member>
<data-member access='public'>
<var-decl name='choice' type-id='type-id-10' visibility='default'/>
</data-member>
<data-member access='public'>
<var-decl name='datetime' type-id='type-id-180' visibility='default'/>
</data-member>
</union-decl>
<pointer-type-def type-id='type-id-241' id='type-id-243'/>
<function-decl name='cfgmux_reject' mangled-name='cfgmux_reject' visibility='default' binding='global' elf-symbol-id='cfgmux_reject'>
<parameter type-id='type-id-243'/>
<parameter type-id='type-id-13'/>
<parameter is-variadic='yes'/>
<return type-id='type-id-55'/>
</function-decl>
<pointer-type-def type-id='type-id-234' id='type-id-244'/>
<pointer-type-def type-id='type-id-244' id='type-id-245'/>
<function-decl name='cfgmux_schema_from' mangled-name='cfgmux_schema_from' visibility='default' binding='global' elf-symbol-id='cfgmux_schema_from'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-245'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_schema_load_file' mangled-name='cfgmux_schema_load_file' visibility='default' binding='global' elf-symbol-id='cfgmux_schema_load_file'>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-245'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-decl name='cfgmux_schema_free' mangled-name='cfgmux_schema_free' visibility='default' binding='global' elf-symbol-id='cfgmux_schema_free'>
<parameter type-id='type-id-244'/>
<return type-id='type-id-82'/>
</function-decl>
<function-decl name='cfgmux_validate' mangled-name='cfgmux_validate' visibility='default' binding='global' elf-symbol-id='cfgmux_validate'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-236'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<pointer-type-def type-id='type-id-239' id='type-id-246'/>
<function-decl name='cfgmux_schema_type' mangled-name='cfgmux_schema_type' visibility='default' binding='global' elf-symbol-id='cfgmux_schema_type'>
<parameter type-id='type-id-236'/>
<parameter type-id='type-id-13'/>
<parameter type-id='type-id-246'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<class-decl name='cfgmux_key' size-in-bits='512' is-struct='yes' visibility='default' id='type-id-247'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='row' type-id='type-id-10' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='32'>
<var-decl name='detail' type-id='type-id-10' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='64'>
<var-decl name='text' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='128'>
<var-decl name='words' type-id='type-id-194' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='192'>
<var-decl name='keys' type-id='type-id-248' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='256'>
<var-decl name='callback' type-id='type-id-249' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='320'>
<var-decl name='offset' type-id='type-id-25' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='384'>
<var-decl name='size' type-id='type-id-25' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='448'>
<var-decl name='owner_size' type-id='type-id-25' visibility='default'/>
</data-member>
</class-decl>
<typedef-decl name='cfgmux_key' type-id='type-id-247' id='type-id-250'/>
<typedef-decl name='cfgmux_key_fn' type-id='type-id-251' id='type-id-252'/>
<pointer-type-def type-id='type-id-252' id='type-id-249'/>
<qualified-type-def type-id='type-id-247' const='yes' id='type-id-253'/>
<qualified-type-def type-id='type-id-250' const='yes' id='type-id-254'/>
<pointer-type-def type-id='type-id-253' id='type-id-248'/>
<pointer-type-def type-id='type-id-254' id='type-id-255'/>
<class-decl name='cfgmux_node' is-struct='yes' visibility='default' is-declaration-only='yes' id='type-id-256'/>
<function-decl name='cfgmux_schema_new' mangled-name='cfgmux_schema_new' visibility='default' binding='global' elf-symbol-id='cfgmux_schema_new'>
<parameter type-id='type-id-255'/>
<parameter type-id='type-id-90'/>
<parameter type-id='type-id-245'/>
<parameter type-id='type-id-62'/>
<return type-id='type-id-55'/>
</function-decl>
<function-type id='type-id-251'>
<parameter type-id='type-id-19'/>
<parameter type-id='type-id-243'/>
<return type-id='type-id-55'/>
</function-type>
<function-decl name='cfgmux_edit_distance' mangled-name='cfgmux_edit_distance' visibility='default' binding='global' elf-symbol-id='cfgmux_edit_distance'>
<parameter type-id='type-id-27'/>
<parameter type-id='type-id-27'/>
<return type-id='type-id-25'/>
</function-decl>
<enum-decl name='cfgmux_certainty' id='type-id-257'>
<underlying-type type-id='type-id-4'/>
<enumerator name='CFGMUX_KNOWN' value='0'/>
<enumerator name='CFGMUX_GUESSED' value='1'/>
<enumerator name='CFGMUX_DOUBTFUL' value='2'/>
<enumerator name='CFGMUX_FOREIGN' value='3'/>
</enum-decl>
<typedef-decl name='cfgmux_certainty' type-id='type-id-257' id='type-id-258'/>
<function-decl name='cfgmux_doc_free' mangled-name='cfgmux_doc_free' visibility='default' binding='global' elf-symbol-id='cfgmux_doc_free'>
<parameter type-id='type-id-102'/>
<return type-id='type-id-82'/>
</function-decl>
<function-decl name='cfgmux_doc_format' mangled-name='cfgmux_doc_format' visibility='default' binding='global' elf-symbol-id='cfgmux_doc_format'>
<parameter type-id='type-id-232'/>
<return type-id='type-id-13'/>
</function-decl>
<function-decl name='cfgmux_doc_file' mangled-name='cfgmux_doc_file' visibility='default' binding='global' elf-symbol-id='cfgmux_doc_file'>
<parameter type-id='type-id-232'/>
<parameter type-id='type-id-25'/>
<return type-id='type-id-13'/>
</function-decl>
<function-decl name='cfgmux_doc_certainty' mangled-name='cfgmux_doc_certainty' visibility='default' binding='global' elf-symbol-id='cfgmux_doc_certainty'>
<parameter type-id='type-id-232'/>
<return type-id='type-id-258'/>
</function-decl>
<function-decl name='cfgmux_root' mangled-name='cfgmux_root' visibility='default' binding='global' elf-symbol-id='cfgmux_root'>
<parameter type-id='type-id-232'/>
<return type-id='type-id-104'/>
</function-decl>
<class-decl name='cfgmux_position' size-in-bits='192' is-struct='yes' visibility='default' id='type-id-259'>
<data-member access='public' layout-offset-in-bits='0'>
<var-decl name='file' type-id='type-id-13' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='64'>
<var-decl name='line' type-id='type-id-25' visibility='default'/>
</data-member>
<data-member access='public' layout-offset-in-bits='128'>
<var-decl name='column' type-id='type-id-25' visibility='default'/>
</data-member>
</class-decl>
<typedef-decl name='cfgmux_position' type-id='type-id-259' id='type-id-260'/>
<function-decl name='cfgmux_kind_of' mangled-name='cfgmux_kind_of' visibility='default' binding='global' elf-symbol-id='cfgmux_kind_of'>
<parameter type-id='type-id-104'/>
<return type-id='type-id-28'/>
</function-decl>
<function-decl name='cfgmux_name_of' mangled-name='cfgmux_name_of' visibility='default' binding='global' elf-symbol-id='cfgmux_name_of'>
<parameter type-id='type-id-104'/>
<return type-id='type-id-27'/>
</function-decl>
<function-decl name='cfgmux_text_of' mangled-name='cfgmux_text_of' visibility='default' binding='global' elf-symbol-id='cfgmux_text_of'>
<parameter type-id='type-id-104'/>
<return type-id='type-id-27'/>
</function-decl>
<function-decl name='cfgmux_tag' mangled-name='cfgmux_tag' visibility='default' binding='global' elf-symbol-id='cfgmux_tag'>
<parameter type-id='type-id-104'/>
<return type-id='type-id-104'/>
</function-decl>
<function-decl name='cfgmux_foreign_tag' mangled-name='cfgmux_foreign_tag' visibility='default' binding='global' elf-symbol-id='cfgmux_foreign_tag'>
<parameter type-id='type-id-104'/>
<return type-id='type-id-27'/>
</function-decl>
<function-decl name='cfgmux_parent' mangled-name='cfgmux_parent' visibility='default' binding='global' elf-symbol-id='cfgmux_parent'>
<parameter type-id='type-id-104'/>
<return type-id='type-id-104'/>
</function-decl>
<function-decl name='cfgmux_count' mangled-name='cfgmux_count' visibility='default' binding='global' elf-symbol-id='cfgmux_count'>
<parameter type-id='type-id-104'/>
<return type-id='type-id-25'/>
</function-decl>
<function-decl name='cfgmux_first' mangled-name='cfgmux_first' visibility='default' binding='global' elf-symbol-id='cfgmux_first'>
<parameter type-id='type-id-104'/>
<return type-id='type-id-104'/>
</function-decl>
<function-decl name='cfgmux_next' mangled-name='cfgmux_next' visibility='default' binding='global' elf-symbol-id='cfgmux_next'>
<parameter type-id='type-id-104'/>
<return type-id='type-id-104'/>
</function-decl>
<function-decl name='cfgmux_member' mangled-name='cfgmux_member' visibility='default' binding='global' elf-symbol-id='cfgmux_member'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-13'/>
<return type-id='type-id-104'/>
</function-decl>
<function-decl name='cfgmux_position_of' mangled-name='cfgmux_position_of' visibility='default' binding='global' elf-symbol-id='cfgmux_position_of'>
<parameter type-id='type-id-104'/>
<return type-id='type-id-260'/>
</function-decl>
<function-decl name='cfgmux_path_of' mangled-name='cfgmux_path_of' visibility='default' binding='global' elf-symbol-id='cfgmux_path_of'>
<parameter type-id='type-id-104'/>
<parameter type-id='type-id-32'/>
<parameter type-id='type-id-25'/>
<return type-id='type-id-25'/>
</function-decl>
</abi-instr>
</abi-corpus>
