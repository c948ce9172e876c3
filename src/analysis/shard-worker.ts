import { serve } from "../workspace/threads.ts";
import { shardService } from "./shard.ts";

serve(shardService());
