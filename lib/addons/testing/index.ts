import "../../kernel/link";
